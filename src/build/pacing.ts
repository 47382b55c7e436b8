import { setImmediate } from 'node:timers/promises';

const sliceMilliseconds = 10;
let sliceStart = 0;

/**
 * Call between steps of a long loop. Awaiting promises alone never lets the event loop turn, and
 * both Pagefind's pipe and Ctrl-C wait for it.
 */
export async function letOthersRun(): Promise<void> {
  if (performance.now() - sliceStart < sliceMilliseconds) return;
  await setImmediate();
  sliceStart = performance.now();
}
