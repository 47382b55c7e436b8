import { setFlagsFromString } from 'node:v8';

/**
 * Where memory is plentiful, V8 lets a heap grow to four times what is alive before it collects.
 * A build makes much garbage beside a large community, so that alone would set its peak.
 */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=150');
}
