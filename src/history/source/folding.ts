import { isBlank } from '../text/lines.ts';
import type { Row } from './rows.ts';
import { textOn } from '../text/spans.ts';

export interface FoldedRow extends Row {
  /** How many lines the row hides until it is opened, if it does. */
  readonly foldedLines?: number;
}

// Context is a few lines of code, or one paragraph.
const context = { lines: 3, characters: 120 };
// A fold takes a line itself, so it must save more than that.
const worthFolding = { lines: 4, characters: 300 };

/** How many of `lines`, from their start, it takes to reach either measure. */
function reach(lines: readonly string[], measure: typeof context): number | null {
  let [filled, characters] = [0, 0];
  for (const [index, line] of lines.entries()) {
    if (!isBlank(line)) filled++;
    characters += line.length;
    if (filled >= measure.lines || characters >= measure.characters) return index + 1;
  }
  return null;
}

function sameRow(lines: readonly string[]): Row[] {
  return lines.length ? [{ kind: 'same', spans: [{ kind: 'same', text: lines.join('\n') }] }] : [];
}

/** Folds the middle of each long unchanged stretch, and all of a text that did not change. */
export function fold(rows: readonly Row[]): FoldedRow[] {
  return rows.flatMap((row, index) => {
    if (row.kind !== 'same') return [row];
    const lines = textOn('new', row.spans).split('\n');
    const contextOf = (from: string[]): number => reach(from, context) ?? lines.length;
    const start = index === 0 ? 0 : contextOf(lines);
    const end = lines.length - (index === rows.length - 1 ? 0 : contextOf(lines.toReversed()));
    const middle = lines.slice(start, end);
    if (rows.length > 1 && reach(middle, worthFolding) === null) return [row];
    return [
      ...sameRow(lines.slice(0, start)),
      ...sameRow(middle).map((folded) => ({ ...folded, foldedLines: middle.length })),
      ...sameRow(lines.slice(end)),
    ];
  });
}
