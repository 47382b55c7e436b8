import type { CardPost } from '../format/cards.ts';
import type { Span } from '../text/split-words.ts';
import type { MarkedText } from './marked-text.ts';
import type { Occurrence, TextScanner } from './occurrences.ts';

const excerptLength = 240;
const lead = 50;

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

/** The start of the first hit that has the most different terms close behind it. */
function densest(hits: readonly Occurrence[]): number {
  let best = { start: 0, terms: 0 };
  for (const [place, { start }] of hits.entries()) {
    const near = hits
      .slice(place, place + excerptLength / 4)
      .filter(({ end }) => end <= start + excerptLength - lead);
    const terms = Math.max(1, new Set(near.map(({ term }) => term)).size);
    if (terms > best.terms) best = { start, terms };
  }
  return best.start;
}

/** Moves a cut back to a space if one is near, and never parts a surrogate pair. */
function cutAt(text: string, place: number): number {
  if (place <= 0 || place >= text.length) return Math.max(0, Math.min(place, text.length));
  const space = text.lastIndexOf(' ', place);
  if (space >= 0 && place - space < 20) return space;
  return /[\udc00-\udfff]/.test(text.charAt(place)) ? place - 1 : place;
}

export function marked(text: string, hits: readonly Occurrence[]): MarkedText {
  return pieces(text, hits, { start: 0, end: text.length });
}

/** The stretch of a text that shows most of the query, on one line. TeX shows only if it was sought. */
export function excerptOf(
  { text: typed, readableText }: Pick<CardPost, 'text' | 'readableText'>,
  scanner: Pick<TextScanner, 'scan'>,
): MarkedText {
  const isReadable =
    readableText !== undefined &&
    (scanner.scan(readableText).length > 0 || scanner.scan(typed).length === 0);
  const text = (isReadable ? readableText : typed).replace(/\s+/g, ' ').trim();
  const hits = scanner.scan(text);
  const start = cutAt(text, Math.min(densest(hits) - lead, text.length - excerptLength));
  const end = cutAt(text, start + excerptLength + (start > 0 ? 20 : 0));
  return [
    ...(start > 0 ? [{ text: '…', marked: false }] : []),
    ...pieces(text, hits, { start, end }),
    ...(end < text.length ? [{ text: ' …', marked: false }] : []),
  ];
}
