import { diffArrays } from 'diff/lib/diff/array.js';
import type { Effort } from './effort.ts';

/** The places of one item in the old sequence and in the new. */
export type Match = readonly [before: number, after: number];

interface Placed {
  readonly key: string;
  readonly index: number;
}

// Myers's algorithm takes about d² steps for d edits.
const maxEdits = 500;

/** A matched item of each sequence, or else all that lies between two matches. */
export interface Aligned<Item> {
  readonly paired: boolean;
  readonly before: readonly Item[];
  readonly after: readonly Item[];
}

/** Cuts two sequences at their matches, which must be in order. */
export function alignedBy<Item>(
  matches: readonly Match[],
  before: readonly Item[],
  after: readonly Item[],
): Aligned<Item>[] {
  const parts: Aligned<Item>[] = [];
  let [i, j] = [0, 0];
  function cutAt(oldEnd: number, newEnd: number, paired: boolean): void {
    if (i === oldEnd && j === newEnd) return;
    parts.push({ paired, before: before.slice(i, oldEnd), after: after.slice(j, newEnd) });
    [i, j] = [oldEnd, newEnd];
  }
  for (const match of matches) {
    cutAt(...match, false);
    cutAt(i + 1, j + 1, true);
  }
  cutAt(before.length, after.length, false);
  return parts;
}

/** How often a key occurs on each side. Equal keys share one, so it stands for the key in a diff. */
interface Copies {
  before: number;
  after: number;
}

interface Counted {
  readonly copies: Copies;
  readonly index: number;
}

function counted(
  items: readonly Placed[],
  side: keyof Copies,
  byKey: Map<string, Copies>,
): Counted[] {
  return items.map(({ key, index }) => {
    let copies = byKey.get(key);
    if (!copies) byKey.set(key, (copies = { before: 0, after: 0 }));
    copies[side]++;
    return { copies, index };
  });
}

/** The longest common subsequence of the items whose numbers of copies pass `takesPart`. */
function longestCommon(
  before: readonly Placed[],
  after: readonly Placed[],
  takesPart: (copies: number) => boolean,
  effort: Effort,
): Match[] | null {
  const byKey = new Map<string, Copies>();
  const [olds, news] = [counted(before, 'before', byKey), counted(after, 'after', byKey)];
  const shared = ({ copies }: Counted): boolean =>
    takesPart(copies.before) && takesPart(copies.after);
  const [left, right] = [olds.filter(shared), news.filter(shared)];
  if (left.length === 0) return [];

  const maxEditLength = Math.min(maxEdits, Math.floor(Math.sqrt(effort.steps)));
  const keysOf = (items: readonly Counted[]): Copies[] => items.map(({ copies }) => copies);
  const parts = diffArrays(keysOf(left), keysOf(right), { maxEditLength });
  if (!parts) {
    effort.spend(maxEditLength ** 2);
    return null;
  }

  const matches: Match[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts) {
    for (let step = 0; !added && !removed && step < count; step++) {
      const [old, current] = [left[i + step], right[j + step]];
      if (old && current) matches.push([old.index, current.index]);
    }
    if (!added) i += count;
    if (!removed) j += count;
  }
  effort.spend((left.length + right.length - 2 * matches.length) ** 2);
  return matches;
}

/**
 * Pairs equal keys, in order; `null` if that takes more than `effort`. Where there are too many
 * edits for one pass, keys that occur once on each side cut the work into short stretches.
 */
export function matchesOf(
  oldKeys: readonly string[],
  newKeys: readonly string[],
  effort: Effort,
): Match[] | null {
  const place = (key: string, index: number): Placed => ({ key, index });
  const [before, after] = [oldKeys.map(place), newKeys.map(place)];
  const present = (copies: number): boolean => copies > 0;
  const direct = longestCommon(before, after, present, effort);
  if (direct) return direct;

  const anchors = longestCommon(before, after, (copies) => copies === 1, effort);
  if (!anchors?.length) return null;
  const stretches: Match[][] = [];
  for (const part of alignedBy(anchors, before, after)) {
    const found = longestCommon(part.before, part.after, present, effort);
    if (!found) return null;
    stretches.push(found);
  }
  return stretches.flat();
}
