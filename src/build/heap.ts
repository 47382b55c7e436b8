import { setFlagsFromString } from 'node:v8';

/** From here on, each collection of the main thread's garbage takes a good part of a second. */
export const manyThreads = 20_000;

/** V8 lets a heap grow by up to so many percent of what is alive before it collects. */
const growth = { usual: 300, least: 40 };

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
