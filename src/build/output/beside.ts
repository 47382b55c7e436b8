import { basename, dirname, join } from 'node:path';

/** A hidden neighbour of the output. It is on the same file system, so moving files in is atomic. */
export function beside(outDir: string, purpose: 'lock' | 'next' | 'last'): string {
  return join(dirname(outDir), `.${basename(outDir)}.responsa-${purpose}`);
}
