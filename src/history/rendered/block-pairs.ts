import { editsAround, editsOf, matchesAround, type Edit } from '../text/edits.ts';
import type { Effort } from '../text/effort.ts';
import type { Range } from '../text/lines.ts';
import { matchesOf, type Match } from '../text/matches.ts';
import { relate, type Loose } from '../source/relate.ts';
import { isAtom } from './nodes.ts';
import { familyOf, fitsInto, signatureOf, wordingOf } from './signature.ts';

/** Which old item became which new one, by their places among their siblings. */
export interface Pairs {
  /** In order, equal items included. */
  readonly inPlace: readonly Match[];
  readonly moved: readonly Match[];
}

interface LooseBlock extends Loose {
  readonly index: number;
}

function looseIn(blocks: readonly Element[], passages: readonly Range[]): LooseBlock[] {
  return passages.flatMap((range, passage) =>
    blocks
      .slice(range.start, range.end)
      .map((block, offset) => ({ text: wordingOf(block), index: range.start + offset, passage })),
  );
}

export const byPlace = (a: Match, b: Match): number => a[0] - b[0];

/** A list or a table that takes another's place is looked into, however few words they share. */
function pairByFamily(
  sides: Record<keyof Edit, readonly Element[]>,
  edit: Edit,
  taken: ReadonlySet<Element | undefined>,
  effort: Effort,
): Match[] {
  const familiesOn = (side: keyof Edit): string[] =>
    sides[side]
      .slice(edit[side].start, edit[side].end)
      .map((block) =>
        taken.has(block) || isAtom(block) || block.matches('p, li, tr') ? side : familyOf(block),
      );
  const matches = matchesOf(familiesOn('before'), familiesOn('after'), effort) ?? [];
  return matches.map(([i, j]) => [edit.before.start + i, edit.after.start + j]);
}

export function pairBlocks(
  before: readonly Element[],
  after: readonly Element[],
  effort: Effort,
): Pairs {
  const lengths = [before.length, after.length] as const;
  // Cells belong to their columns, whatever they hold.
  if (before.length === after.length && after[0]?.parentElement?.localName === 'tr') {
    return { inPlace: before.map((_, index) => [index, index]), moved: [] };
  }
  const itemsOf = (blocks: readonly Element[]): { text: string; seam: number }[] =>
    blocks.map((block) => ({ text: signatureOf(block), seam: 0 }));
  const [oldItems, newItems] = [itemsOf(before), itemsOf(after)];
  const edits = editsOf(oldItems, newItems, effort) ?? editsAround([], lengths);
  const removed = looseIn(
    before,
    edits.map((edit) => edit.before),
  );
  const added = looseIn(
    after,
    edits.map((edit) => edit.after),
  );

  const comparable = ([i, j]: Match): boolean => {
    const [old, current] = [before[i], after[j]];
    if (!old || !current) return false;
    if (familyOf(old) !== familyOf(current)) {
      return fitsInto(old, current) || fitsInto(current, old);
    }
    return !isAtom(old) || oldItems[i]?.text === newItems[j]?.text;
  };
  const placesOf = (matches: readonly Match[]): Match[] =>
    matches
      .map(([i, j]): Match => [removed[i]?.index ?? 0, added[j]?.index ?? 0])
      .filter(comparable);
  const relations = relate(removed, added, effort);
  const moved = placesOf(relations.moved);
  const alike = [...matchesAround(edits, before.length), ...placesOf(relations.inPlace)].sort(
    byPlace,
  );

  const taken = new Set(moved.flatMap(([i, j]) => [before[i], after[j]]));
  const replaced = editsAround(alike, lengths).flatMap((edit) =>
    pairByFamily({ before, after }, edit, taken, effort),
  );
  return { inPlace: [...alike, ...replaced].sort(byPlace), moved };
}
