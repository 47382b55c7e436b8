import { setFlagsFromString } from 'node:v8';

/** From here on memory matters more than the time that collecting takes. */
export const manyThreads = 20_000;

/**
 * Where memory is plentiful, V8 lets a heap grow to four times what is alive before it collects.
 * A build makes much garbage beside its summaries, so that alone would set its peak.
 */
export function collectGarbageSooner(threads: number): void {
  setFlagsFromString(`--heap-growing-percent=${threads < manyThreads ? 150 : 50}`);
}
