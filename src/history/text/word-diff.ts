import { mergeScattered } from './clean-up.ts';
import { editsOf, sizeOf } from './edits.ts';
import { Effort } from './effort.ts';
import { textOf, type Line } from './lines.ts';
import { append, type Span } from './spans.ts';
import { clings, tokensOf, type Token } from './tokens.ts';

/** How many characters of blank space two texts share at their start (0) or their end (-1). */
function sharedBlank(a: string, b: string, from: 0 | -1): number {
  let length = 0;
  for (; ; length++) {
    const index = from === 0 ? length : -1 - length;
    const character = a.at(index);
    if (character === undefined || character !== b.at(index) || /\S/.test(character)) return length;
  }
}

/** Adds what stands between two matching tokens, marking no blank space that both sides have. */
function appendGap(spans: Span[], before: string, after: string): void {
  if (before === after) {
    append(spans, 'same', before);
    return;
  }
  let opening = sharedBlank(before, after, 0);
  if (opening > 0 && (clings(before, opening) || clings(after, opening))) opening--;
  // A whole new line takes its own indentation with it, and leaves the next line's alone.
  const wholeLines = before.includes('\n', opening) || after.includes('\n', opening);
  const reserved = wholeLines ? before.slice(0, opening).lastIndexOf('\n') + 1 : opening;
  const tail = sharedBlank(before.slice(reserved), after.slice(reserved), -1);
  const head = Math.min(opening, before.length - tail, after.length - tail);
  append(spans, 'same', before.slice(0, head));
  append(spans, 'removed', before.slice(head, before.length - tail));
  append(spans, 'added', after.slice(head, after.length - tail));
  append(spans, 'same', before.slice(before.length - tail));
}

/** The blank space, and any quote marks, between a token and the one before it. */
function spaceBefore(text: string, tokens: readonly Token[], index: number): string {
  const [previous, token] = [tokens[index - 1], tokens[index]];
  return previous && token ? text.slice(previous.start + previous.text.length, token.start) : '';
}

/** Compares prose by word and code by token; `null` if that takes more than `effort`. */
export function wordDiff(
  oldLines: readonly Line[],
  newLines: readonly Line[],
  effort: Effort,
): Span[] | null {
  const [before, after] = [tokensOf(oldLines), tokensOf(newLines)];
  const edits = editsOf(before, after, effort);
  if (!edits) return null;

  const [oldText, newText] = [textOf(oldLines), textOf(newLines)];
  const spans: Span[] = [];
  let [i, j, oldOffset, newOffset] = [0, 0, 0, 0];

  /** Adds all that stands before a token on each side, with a line end that moved there set apart. */
  function advanceTo(oldIndex: number, newIndex: number): void {
    const [old, current] = [before[oldIndex], after[newIndex]];
    if (!old || !current) return;
    const gaps = [
      oldText.slice(oldOffset, old.start),
      newText.slice(newOffset, current.start),
    ] as const;
    [oldOffset, newOffset] = [old.start, current.start];
    const mayRewrap = old.wrapped !== current.wrapped && gaps[0] !== '' && gaps[1] !== '';
    const was = mayRewrap ? spaceBefore(oldText, before, oldIndex) : '';
    const is = mayRewrap ? spaceBefore(newText, after, newIndex) : '';
    if (!/^ +$/.test(old.wrapped ? is : was)) {
      appendGap(spans, ...gaps);
      return;
    }
    appendGap(spans, gaps[0].slice(0, -was.length), gaps[1].slice(0, -is.length));
    append(spans, 'removed', was, true);
    append(spans, 'added', is, true);
  }

  function keepUntil(end: number): void {
    for (; i < end; i++, j++) {
      const [old, current] = [before[i], after[j]];
      if (!old || !current) return;
      advanceTo(i, j);
      append(spans, 'same', old.text);
      [oldOffset, newOffset] = [old.start + old.text.length, current.start + old.text.length];
    }
  }

  for (const edit of mergeScattered(edits, before, after)) {
    keepUntil(edit.before.start);
    const replaces = sizeOf(edit.before) > 0 && sizeOf(edit.after) > 0;
    if (replaces && (before[i]?.wrapped === true || after[j]?.wrapped === true)) advanceTo(i, j);
    [i, j] = [edit.before.end, edit.after.end];
  }
  keepUntil(before.length);
  appendGap(spans, oldText.slice(oldOffset), newText.slice(newOffset));
  return spans;
}

/** The word diff of a text that stands alone, such as a title; past the effort, all is replaced. */
export function spansBetween(before: readonly Line[], after: readonly Line[]): Span[] {
  const [oldText, newText] = [textOf(before), textOf(after)];
  return (
    wordDiff(before, after, new Effort(oldText.length + newText.length)) ?? [
      { kind: 'removed', text: oldText },
      { kind: 'added', text: newText },
    ]
  );
}
