import { editsAround, editsOf, matchesAround, type Edit } from '../text/edits.ts';
import type { Effort } from '../text/effort.ts';
import { isBlank, type Line } from '../text/lines.ts';
import type { Match } from '../text/matches.ts';
import type { Item } from '../text/tokens.ts';

interface FilledLine extends Item {
  readonly index: number;
}

function filledLines(lines: readonly Line[]): FilledLine[] {
  return lines.flatMap(({ text }, index) =>
    isBlank(text) ? [] : [{ text, index, seam: isBlank(lines[index - 1]?.text ?? '') ? 3 : 0 }],
  );
}

/** Leaves out the lines that both sides of an edit have at its start or its end. */
function tighten(edit: Edit, before: readonly Line[], after: readonly Line[]): Edit[] {
  const [old, current] = [{ ...edit.before }, { ...edit.after }];
  const agree = (i: number, j: number): boolean =>
    old.start < old.end && current.start < current.end && before[i]?.text === after[j]?.text;
  for (; agree(old.start, current.start); old.start++) current.start++;
  for (; agree(old.end - 1, current.end - 1); old.end--) current.end--;
  return old.start < old.end || current.start < current.end
    ? [{ before: old, after: current }]
    : [];
}

/**
 * The passages in which two texts differ; past `effort`, all from the first difference to the last.
 * Blank lines are all alike, so matching them would tie unrelated paragraphs together.
 */
export function lineDiff(before: readonly Line[], after: readonly Line[], effort: Effort): Edit[] {
  const [left, right] = [filledLines(before), filledLines(after)];
  const edits = editsOf(left, right, effort);
  const matches = (edits ? matchesAround(edits, left.length) : []).map(([i, j]): Match => [
    left[i]?.index ?? 0,
    right[j]?.index ?? 0,
  ]);
  return editsAround(matches, [before.length, after.length]).flatMap((edit) =>
    tighten(edit, before, after),
  );
}
