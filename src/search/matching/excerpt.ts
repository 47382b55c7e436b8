import type { CardPost } from '../format/cards.ts';
import type { Span } from '../text/split-words.ts';
import type { MarkedText } from './marked-text.ts';
import type { Occurrence, TextScanner } from './occurrences.ts';

export interface Quoting {
  readonly scan: (text: string) => Occurrence[];
  /** About so many characters are quoted. */
  readonly length: number;
  readonly importanceOf: (term: number) => number;
}

/** How a post is quoted among posts, where all terms count the same. */
export function postQuoting(scanner: TextScanner): Quoting {
  return { scan: (text) => scanner.scan(text), length: 240, importanceOf: () => 1 };
}

/** The share of an excerpt that comes before its first hit. */
const lead = 0.2;

function pieces(text: string, hits: readonly Occurrence[], { start, end }: Span): MarkedText {
  const found = [];
  let done = start;
  for (const hit of hits) {
    const [from, to] = [Math.max(hit.start, done), Math.min(hit.end, end)];
    if (from >= to) continue;
    found.push({ text: text.slice(done, from), marked: false });
    found.push({ text: text.slice(from, to), marked: true });
    done = to;
  }
  return [...found, { text: text.slice(done, end), marked: false }].filter(({ text }) => text);
}

/** The start of the first hit that has the most of the query close behind it. */
function densest(hits: readonly Occurrence[], { length, importanceOf }: Quoting): number {
  let best = { start: 0, weight: -1 };
  for (const [place, hit] of hits.entries()) {
    const near = hits
      .slice(place, place + length / 4)
      .filter(({ end }) => end <= hit.start + length * (1 - lead));
    const terms = new Set([hit, ...near].map(({ term }) => term));
    const weight = [...terms].sort().reduce((sum, term) => sum + importanceOf(term), 0);
    if (weight > best.weight) best = { start: hit.start, weight };
  }
  return best.start;
}

/** Moves a cut back to a space or the start if one is near, and never parts a surrogate pair. */
function cutAt(text: string, place: number): number {
  if (place <= 0 || place >= text.length) return Math.max(0, Math.min(place, text.length));
  const space = Math.max(0, text.lastIndexOf(' ', place));
  if (place - space < 20) return space;
  return /[\udc00-\udfff]/.test(text.charAt(place)) ? place - 1 : place;
}

export function marked(text: string, hits: readonly Occurrence[]): MarkedText {
  return pieces(text, hits, { start: 0, end: text.length });
}

/** The stretch of a text that shows most of the query, on one line. TeX shows only if it was sought. */
export function excerptOf(
  { text: typed, readableText }: Pick<CardPost, 'text' | 'readableText'>,
  quoting: Quoting,
): MarkedText {
  const { scan, length } = quoting;
  const isReadable =
    readableText !== undefined && (scan(readableText).length > 0 || scan(typed).length === 0);
  const text = (isReadable ? readableText : typed).replace(/\s+/g, ' ').trim();
  const hits = scan(text);
  const start = cutAt(text, Math.min(densest(hits, quoting) - length * lead, text.length - length));
  const end = cutAt(text, start + length + (start > 0 ? 20 : 0));
  return [
    ...(start > 0 ? [{ text: '…', marked: false }] : []),
    ...pieces(text, hits, { start, end }),
    ...(end < text.length ? [{ text: ' …', marked: false }] : []),
  ];
}
