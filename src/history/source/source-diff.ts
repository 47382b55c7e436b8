import { Effort } from '../text/effort.ts';
import { joinRows } from './join-rows.ts';
import { lineDiff } from './line-diff.ts';
import { linesOf, textOf, type Line } from '../text/lines.ts';
import { movesOf, type Move } from './moves.ts';
import { diffPassage, joinDiffs, piecesOf, type PlacedRow } from './passage.ts';
import { wholeRow, type SourceDiff } from './rows.ts';
import { spansOn } from '../text/spans.ts';
import { spansBetween } from '../text/word-diff.ts';

/** The rows of the moved paragraphs, by the passage that they left and the one that they joined. */
function placeMoves(
  moves: readonly Move[],
  before: readonly Line[],
  after: readonly Line[],
): Record<'left' | 'joined', PlacedRow[][]> {
  const [left, joined]: [PlacedRow[][], PlacedRow[][]] = [[], []];
  moves.forEach(({ before: old, after: current, from, to }, index) => {
    const spans = spansBetween(
      before.slice(old.start, old.end),
      after.slice(current.start, current.end),
    );
    const move = index + 1;
    const [oldSpans, newSpans] = [spansOn('old', spans), spansOn('new', spans)];
    (left[from] ??= []).push({ ...old, row: { kind: 'removed', spans: oldSpans, move } });
    (joined[to] ??= []).push({ ...current, row: { kind: 'added', spans: newSpans, move } });
  });
  return { left, joined };
}

/** Compares by line first, then looks for moves, then compares by word within what is left. */
export function diffOf(before: readonly Line[], after: readonly Line[]): SourceDiff {
  const characters = textOf(before).length + textOf(after).length;
  // Each stage has an allowance of its own, so that a hard one does not starve the next.
  const allowance = (): Effort => new Effort(characters);
  const passages = lineDiff(before, after, allowance());
  const { left, joined } = placeMoves(movesOf(passages, before, after, allowance()), before, after);

  const effort = allowance();
  const unchanged = (index: number, end: number): SourceDiff => {
    const lines = before.slice(passages[index - 1]?.before.end ?? 0, end);
    return { rows: wholeRow('same', lines), byLine: false };
  };
  const { rows, byLine } = joinDiffs([
    ...passages.flatMap((passage, index) => [
      unchanged(index, passage.before.start),
      diffPassage(
        piecesOf(before, passage.before, left[index]),
        piecesOf(after, passage.after, joined[index]),
        effort,
      ),
    ]),
    unchanged(passages.length, before.length),
  ]);
  return { rows: joinRows(rows), byLine };
}

/** Compares two Markdown texts. */
export function sourceDiff(oldSource: string, newSource: string): SourceDiff {
  return diffOf(linesOf(oldSource), linesOf(newSource));
}
