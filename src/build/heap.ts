import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** From here on, each collection of the main thread's garbage takes a good part of a second. */
export const manyThreads = 20_000;

/** V8 lets a heap grow by up to so many percent of what is alive before it collects. */
const growth = { usual: 300, least: 20 };

/**
 * The garbage that a heap may gather, measured in the summaries of so many threads. While the site
 * is read, most of what gathers is alive, and to collect often would gain nothing.
 */
const roomInThreads = { reading: 40_000, rendering: 12_000 };

/** A build makes much garbage beside its summaries, so that alone would set a large site's peak. */
export function collectGarbageSooner(threads: number, step: keyof typeof roomInThreads): void {
  const percent = Math.max(growth.least, Math.round((100 * roomInThreads[step]) / threads));
  if (percent < growth.usual) setFlagsFromString(`--heap-growing-percent=${percent}`);
}

/** A smaller site's heap is quick to collect, so V8 is left as it is. */
const fewestThreadsTuned = 2000;

/**
 * V8 also collects each time that 64 MB of buffers have gathered, however large the heap is, and
 * only a full collection frees those of `zlib`. The time of a build would grow with the site's square.
 * The flag is known to the V8 of Node 24, and others would complain of it.
 */
export function countBuffersWithHeap(threads: number): void {
  if (threads >= fewestThreadsTuned && process.versions.v8.startsWith('13.6.')) {
    setFlagsFromString('--external-memory-accounted-in-global-limit');
  }
}

/** Gives the system back what the heap does not need, which V8 by itself does only when it is idle. */
export function shrinkHeap(): void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as NodeJS.GCFunction;
  collect({ type: 'major', execution: 'sync', flavor: 'last-resort' });
}
