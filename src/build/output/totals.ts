import type { WrittenFile } from './written-file.ts';

/** Sums up the files of an output, so that some can be taken out again. */
export interface Totals {
  files: number;
  bytes: number;
  /** The hashes of all files, joined so that their order makes no difference. */
  readonly digest: Uint8Array;
  /** How many files lie in each entry at the top of the folder. */
  readonly entries: Map<string, number>;
}

export function noTotals(): Totals {
  return { files: 0, bytes: 0, digest: new Uint8Array(20), entries: new Map() };
}

export function count(totals: Totals, files: readonly WrittenFile[], sign: 1 | -1): void {
  const { digest, entries } = totals;
  for (const [path, hash, bytes] of files) {
    Buffer.from(hash, 'base64').forEach((byte, index) => {
      digest[index] = (digest[index] ?? 0) ^ byte;
    });
    const [entry = path] = path.split('/', 1);
    const within = (entries.get(entry) ?? 0) + sign;
    if (within === 0) entries.delete(entry);
    else entries.set(entry, within);
    totals.files += sign;
    totals.bytes += sign * bytes;
  }
}
