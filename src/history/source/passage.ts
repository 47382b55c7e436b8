import type { Effort } from '../text/effort.ts';
import { pairAlike, uncrossed } from './likeness.ts';
import { textOf, type Line, type Range } from '../text/lines.ts';
import { alignedBy, type Match } from '../text/matches.ts';
import { rowsOf, wholeRow, type Row, type SourceDiff } from './rows.ts';
import { wordsOf } from '../text/tokens.ts';
import { wordDiff } from '../text/word-diff.ts';

/** The row of a moved paragraph, and the lines that it stands for. */
export interface PlacedRow extends Range {
  readonly row: Row;
}

/** One side of a changed passage: stretches of lines that stayed, between paragraphs that moved. */
export type Piece = { readonly lines: readonly Line[] } | { readonly moved: Row };

const leastShare = { stretch: 0.1, line: 0.5 };

// An empty line after the last makes that end in `\n` like the others.
const lineEnd: Line = { text: '', code: false };

export function piecesOf(
  lines: readonly Line[],
  { start, end }: Range,
  moved: readonly PlacedRow[] = [],
): Piece[] {
  const pieces: Piece[] = [];
  let from = start;
  for (const placed of moved.toSorted((a, b) => a.start - b.start)) {
    pieces.push({ lines: lines.slice(from, placed.start) }, { moved: placed.row });
    from = placed.end;
  }
  return [...pieces, { lines: lines.slice(from, end) }];
}

function diffWords(before: readonly Line[], after: readonly Line[], effort: Effort): SourceDiff {
  const comparable = before.length > 0 && after.length > 0;
  const spans = comparable ? wordDiff([...before, lineEnd], [...after, lineEnd], effort) : null;
  return spans
    ? { rows: rowsOf(spans), byLine: false }
    : { rows: [...wholeRow('removed', before), ...wholeRow('added', after)], byLine: comparable };
}

/** The places of the texts that are alike and in order. An empty text is like none. */
function alikeInOrder(before: string[], after: string[], share: number, effort: Effort): Match[] {
  const pairs = pairAlike(before, after, share, effort).filter(({ match }) => before[match[0]]);
  return uncrossed(pairs).map(({ match }) => match);
}

export function joinDiffs(diffs: readonly SourceDiff[]): SourceDiff {
  return { rows: diffs.flatMap(({ rows }) => rows), byLine: diffs.some(({ byLine }) => byLine) };
}

/** Lines of code share so many signs that each must find its counterpart before tokens can. */
function diffLines(before: readonly Line[], after: readonly Line[], effort: Effort): SourceDiff {
  const codeOf = (lines: readonly Line[]): string[] =>
    lines.map(({ text, code }) => (code && wordsOf(text).length > 0 ? text.trim() : ''));
  const pairs = alikeInOrder(codeOf(before), codeOf(after), leastShare.line, effort);
  return joinDiffs(
    alignedBy(pairs, before, after).map((part) => diffWords(part.before, part.after, effort)),
  );
}

function unpaired(kind: 'removed' | 'added', pieces: readonly Piece[]): Row[] {
  return pieces.flatMap((piece) =>
    'moved' in piece ? [piece.moved] : wholeRow(kind, piece.lines),
  );
}

/** Compares each stretch that stayed with the one most like it on the other side. */
export function diffPassage(
  before: readonly Piece[],
  after: readonly Piece[],
  effort: Effort,
): SourceDiff {
  const linesIn = (piece: Piece): readonly Line[] => ('lines' in piece ? piece.lines : []);
  const textsOf = (pieces: readonly Piece[]): string[] => pieces.map(linesIn).map(textOf);
  const pairs: Match[] =
    before.length === 1 && after.length === 1
      ? [[0, 0]]
      : alikeInOrder(textsOf(before), textsOf(after), leastShare.stretch, effort);
  return joinDiffs(
    alignedBy(pairs, before, after).map((part) =>
      part.paired
        ? diffLines(part.before.flatMap(linesIn), part.after.flatMap(linesIn), effort)
        : {
            rows: [...unpaired('removed', part.before), ...unpaired('added', part.after)],
            byLine: false,
          },
    ),
  );
}
