import { onlyRewraps, type Row } from '../source/rows.ts';
import { append, isChange, type Span } from '../text/spans.ts';

/** Changes that stand near each other, with some of the text around them. */
export interface Passage {
  readonly spans: readonly Span[];
  /** For a paragraph that moved, at the place where it now stands. */
  readonly moved: boolean;
}

const contextCharacters = 80;

/** The start of a text, cut at a word's end where one is near. */
export function opening(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/\s+\S{0,20}$|\p{Surrogate}$/u, '')}…`;
}

function ending(text: string, length: number): string {
  if (text.length <= length) return text;
  return `…${text.slice(-length).replace(/^\S{0,20}\s+|^\p{Surrogate}/u, '')}`;
}

/** Cuts spans where much stands unchanged, and leaves out most of that. */
function cut(spans: readonly Span[]): Span[][] {
  const parts: Span[][] = [[]];
  spans.forEach(({ kind, text }, index) => {
    const [isFirst, isLast] = [index === 0, index === spans.length - 1];
    if (kind !== 'same' || (!isFirst && !isLast && text.length <= 3 * contextCharacters)) {
      parts.at(-1)?.push({ kind, text });
      return;
    }
    if (!isFirst) parts.at(-1)?.push({ kind, text: opening(text, contextCharacters) });
    if (!isFirst && !isLast) parts.push([]);
    if (!isLast) parts.at(-1)?.push({ kind, text: ending(text, contextCharacters) });
  });
  return parts.filter((part) => part.some(isChange));
}

/** A line end that only moved is shown where it now is, unless `asChange` says to mark it. */
function spansOf({ spans }: Row, asChange: boolean): Span[] {
  const shown: Span[] = [];
  for (const { kind, text, rewrap } of spans) {
    if (!rewrap || asChange) append(shown, kind, text);
    else if (kind === 'added') append(shown, 'same', text);
  }
  return shown;
}

/** What a diff changed, without the rest of the text. */
export function passagesOf(rows: readonly Row[]): Passage[] {
  const marksRewraps = onlyRewraps(rows);
  const passages: { spans: Span[]; moved: boolean }[] = [];
  rows.forEach((row, index) => {
    const spans = spansOf(row, marksRewraps);
    const previous = rows[index - 1];
    if (row.move !== undefined) {
      // The edits within a moved paragraph have their removed words at its old place.
      const isShown = row.kind === 'added' || spans.some(isChange);
      if (isShown) passages.push({ spans, moved: true });
    } else if (row.kind === 'added' && previous?.kind === 'removed' && !previous.move) {
      passages.at(-1)?.spans.push({ kind: 'same', text: '\n' }, ...lineSpans(row, spans));
    } else if (row.kind !== 'same') {
      for (const part of cut(lineSpans(row, spans))) passages.push({ spans: part, moved: false });
    }
  });
  return passages;
}

/** An empty line has nothing to show but its end. */
function lineSpans({ kind }: Row, spans: Span[]): Span[] {
  return spans.length > 0 || kind === 'edited' ? spans : [{ kind, text: '\n' }];
}

/** A passage with no span longer than `length`, and no more than `count` of them. */
export function shortened({ spans, moved }: Passage, length: number, count: number): Passage {
  const kept = spans
    .slice(0, count)
    .map(({ kind, text }) => ({ kind, text: opening(text, length) }));
  return { spans: spans.length > count ? [...kept, { kind: 'same', text: ' …' }] : kept, moved };
}
