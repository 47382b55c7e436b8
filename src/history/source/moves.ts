import { joinEdits, type Edit } from '../text/edits.ts';
import type { Effort } from '../text/effort.ts';
import { isBlank, runsOf, textOf, type Line, type Range } from '../text/lines.ts';
import { relate, type Loose } from './relate.ts';

interface Paragraph extends Range, Loose {}

/** Lines that stood in one place and now stand in another, perhaps edited. */
export interface Move extends Edit {
  readonly from: number;
  readonly to: number;
}

const listItem = /^\s*(?:[-+*]|\d+[.)])\s/;

function paragraphsIn(lines: readonly Line[], passages: readonly Range[]): Paragraph[] {
  return passages.flatMap(({ start, end }, passage) => {
    const changed = lines.slice(start, end);
    const runs = runsOf(
      changed,
      ({ text }) => !isBlank(text),
      ({ text }) => listItem.test(text),
    );
    return runs.map((run) => ({
      start: start + run.start,
      end: start + run.end,
      text: textOf(changed.slice(run.start, run.end)),
      passage,
    }));
  });
}

/**
 * Finds the paragraphs and list items that left one changed passage for another, or changed places
 * within one. `from` and `to` count passages. Neighbours that moved together are one move.
 */
export function movesOf(
  passages: readonly Edit[],
  before: readonly Line[],
  after: readonly Line[],
  effort: Effort,
): Move[] {
  const removed = paragraphsIn(
    before,
    passages.map((edit) => edit.before),
  );
  const added = paragraphsIn(
    after,
    passages.map((edit) => edit.after),
  );

  // The most common edit, within one paragraph, needs no comparing.
  if (passages.length === 1 && removed.length === 1 && added.length === 1) return [];

  const moves: Move[] = [];
  for (const [i, j] of relate(removed, added, effort).moved) {
    const [old, current, last] = [removed[i], added[j], moves.at(-1)];
    if (!old || !current) continue;
    const move = { before: old, after: current, from: old.passage, to: current.passage };
    const continues =
      last?.from === move.from &&
      last.to === move.to &&
      last.before.end === removed[i - 1]?.end &&
      last.after.end === added[j - 1]?.end;
    if (continues) moves[moves.length - 1] = { ...move, ...joinEdits(last, move) };
    else moves.push(move);
  }
  // Moves are numbered in this order, which is that in which a reader meets them.
  return moves.sort((a, b) => Math.min(a.from, a.to) - Math.min(b.from, b.to));
}
