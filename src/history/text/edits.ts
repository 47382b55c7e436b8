import type { Effort } from './effort.ts';
import type { Range } from './lines.ts';
import { matchesOf, type Match } from './matches.ts';
import type { Item } from './tokens.ts';

/** Items of the old sequence that gave way to items of the new. One range may be empty. */
export interface Edit {
  readonly before: Range;
  readonly after: Range;
}

export function sizeOf({ start, end }: Range): number {
  return end - start;
}

/** One edit from the start of `first` to the end of `last`. */
export function joinEdits(first: Edit, last: Edit): Edit {
  return {
    before: { start: first.before.start, end: last.before.end },
    after: { start: first.after.start, end: last.after.end },
  };
}

/** What lies between the matches of two sequences of the given lengths. */
export function editsAround(matches: readonly Match[], lengths: Match): Edit[] {
  const edits: Edit[] = [];
  let [i, j] = [0, 0];
  for (const [oldEnd, newEnd] of [...matches, lengths]) {
    if (i < oldEnd || j < newEnd) {
      edits.push({ before: { start: i, end: oldEnd }, after: { start: j, end: newEnd } });
    }
    [i, j] = [oldEnd + 1, newEnd + 1];
  }
  return edits;
}

/** Pairs the items of two ranges of the same size, first with first. */
function inStep({ before, after }: Edit): Match[] {
  return Array.from({ length: sizeOf(before) }, (_, step) => [
    before.start + step,
    after.start + step,
  ]);
}

/** What lies between the edits of a sequence whose old length is given. */
export function matchesAround(edits: readonly Edit[], length: number): Match[] {
  return [...edits.map(({ before }) => before.start), length].flatMap((end, index) => {
    const last = edits[index - 1];
    const [i, j] = [last?.before.end ?? 0, last?.after.end ?? 0];
    return inStep({ before: { start: i, end }, after: { start: j, end: j + end - i } });
  });
}

/**
 * An insertion often fits in several places: `A[. B].` and `A. [B.]` give the same text. This
 * gives the shift, from `least` to `most`, that reads best. A shift in `joining` reaches the
 * neighbouring edit, and one change is better than two.
 */
function bestShift(
  items: readonly Item[],
  { start, end }: Range,
  [least, most]: readonly [number, number],
  joining: readonly number[],
): number {
  const repeats = (shift: number): boolean =>
    items[start + shift]?.text === items[end + shift]?.text;
  const seam = (index: number): number => items[index]?.seam ?? 3;
  let shift = 0;
  while (shift > least && repeats(shift - 1)) shift--;
  let best = { shift, score: -1 };
  for (; ; shift++) {
    const score = joining.includes(shift) ? Infinity : seam(start + shift) + seam(end + shift);
    if (score >= best.score) best = { shift, score };
    if (shift >= most || !repeats(shift)) return best.shift;
  }
}

function settle(edits: readonly Edit[], before: readonly Item[], after: readonly Item[]): Edit[] {
  const settled: Edit[] = [];
  edits.forEach((edit, index) => {
    const [previous, next] = [settled.at(-1), edits[index + 1]];
    const least = (previous?.before.end ?? 0) - edit.before.start;
    const most = (next?.before.start ?? before.length) - edit.before.end;
    const joining = [previous && least, next && most].filter((shift) => shift !== undefined);
    let shift = 0;
    if (least < 0 || !previous) {
      if (sizeOf(edit.before) === 0) shift = bestShift(after, edit.after, [least, most], joining);
      if (sizeOf(edit.after) === 0) shift = bestShift(before, edit.before, [least, most], joining);
    }
    const move = ({ start, end }: Range): Range => ({ start: start + shift, end: end + shift });
    const moved = { before: move(edit.before), after: move(edit.after) };
    if (previous && shift === least) settled[settled.length - 1] = joinEdits(previous, moved);
    else settled.push(moved);
  });
  return settled;
}

/** The edits that turn `before` into `after`; `null` if finding them takes more than `effort`. */
export function editsOf(
  before: readonly Item[],
  after: readonly Item[],
  effort: Effort,
): Edit[] | null {
  const keysOf = (items: readonly Item[]): string[] => items.map(({ text }) => text);
  const matches = matchesOf(keysOf(before), keysOf(after), effort);
  return matches && settle(editsAround(matches, [before.length, after.length]), before, after);
}
