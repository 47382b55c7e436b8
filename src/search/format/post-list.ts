import { type CodeWriter, readNumbers, writeNumber } from './numbers.ts';

/**
 * The posts that hold any form of a common stem. Pagefind can only name them along with every
 * position in every body, which for such a word is most of what a search would cost.
 */
export type PostList = readonly Holder[];

export interface Holder {
  readonly post: number;
  /** How often it holds the stem. */
  readonly count: number;
  /** The positions in its title and tags. */
  readonly starts: readonly number[];
}

// A holder is its step from the one before, with a flag for a count above 1 and one for starts.
const [hasCount, hasStarts, flags] = [1, 2, 4];
const none: readonly number[] = [];

export function writeHolder(
  out: CodeWriter,
  step: number,
  count: number,
  starts: readonly number[],
): void {
  writeNumber(out, step * flags + (count > 1 ? hasCount : 0) + (starts.length > 0 ? hasStarts : 0));
  if (count > 1) writeNumber(out, count);
  if (starts.length === 0) return;
  writeNumber(out, starts.length);
  for (const start of starts) writeNumber(out, start);
}

/** Reads one shard's part of a list. */
export function readHolders(text: string, firstPost: number): Holder[] {
  const numbers = readNumbers(text);
  const holders: Holder[] = [];
  let [place, post] = [0, firstPost];
  const next = (): number => numbers[place++] ?? 0;
  while (place < numbers.length) {
    const head = next();
    post += Math.floor(head / flags);
    const count = head & hasCount ? next() : 1;
    const starts = head & hasStarts ? Array.from({ length: next() }, next) : none;
    holders.push({ post, count, starts });
  }
  return holders;
}
