import { alignedBy } from '../text/matches.ts';
import type { Side } from '../text/spans.ts';
import type { Marking } from './block-marks.ts';
import type { Pairs } from './block-pairs.ts';

/** A row or a column of a marked table, which has those of both sides. */
export interface TableLine {
  /** Its places in the old table and in the new. One is missing if it was added or removed. */
  readonly old?: number | undefined;
  readonly current?: number | undefined;
  /** The side that has it here, unless both do. */
  readonly only?: Side;
  readonly move?: number | undefined;
}

/** Lays out rows or columns in one order. One that moved stands at both of its ends. */
export function tableLines(
  { inPlace, moved }: Pairs,
  lengths: readonly [before: number, after: number],
  marking: Marking,
): TableLine[] {
  const moves = moved.map(([old, current]) => ({ old, current, move: ++marking.moves }));
  const from = new Map(moves.map((move) => [move.old, move]));
  const to = new Map(moves.map((move) => [move.current, move]));
  const places = (length: number): number[] => Array.from({ length }, (_, index) => index);
  return alignedBy(inPlace, places(lengths[0]), places(lengths[1])).flatMap(
    ({ paired, before, after }): TableLine[] =>
      paired
        ? [{ old: before[0], current: after[0] }]
        : [
            ...before.map((old) => ({ old, ...from.get(old), only: 'old' as const })),
            ...after.map((current) => ({ current, ...to.get(current), only: 'new' as const })),
          ],
  );
}
