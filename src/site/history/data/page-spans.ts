import { deflateRawSync } from 'node:zlib';
import type { Revision } from '../../../model/document.ts';

/** The numbers of the revisions on one page of a history. */
export interface PageSpan {
  readonly newest: number;
  readonly oldest: number;
}

// Of 300 kB gzipped, the rest is left to the frame, and to error in the estimate.
export const pageBytes = 250_000;
// A text that repeats itself packs small, but a browser must still lay all of it out.
const pageCharacters = 1_000_000;

/** Estimates in gzipped bytes: for a revision's header and its line in a list, and for each byte of text. */
const bytesOf = { header: 150, listing: 20, text: 1.25 };

/** What is drawn is far larger than its source: so many gzipped bytes for each character. */
const drawnParts: readonly (readonly [source: RegExp, bytes: number])[] = [
  [
    /\$\$[^$]+\$\$|\$[^$\n]+\$|\\[([][^]{1,500}?\\[)\]]|\\begin\{[^]{1,2000}?\\end\{|```math[^`]+/g,
    9,
  ],
  [/(?:```|~~~) *(?:mermaid|widget)[^`~]+/g, 20],
];

export const listedSummaryLength = 100;

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** A page holds a revision's text twice, as source and formatted, and what it removed. */
function weightsOf(revisions: readonly Revision[], sizeOf: (text: string) => number): number[] {
  const sizes = revisions.map(({ body, summary, title }) => sizeOf(`${title}${summary}${body}`));
  return revisions.map(({ body }, index) => {
    const texts = 2 * (sizes[index] ?? 0) + (sizes[index - 1] ?? 0);
    const drawn = drawnParts.map(
      ([source, bytes]) => (body.match(source)?.join('').length ?? 0) * bytes,
    );
    return bytesOf.header + texts * bytesOf.text + sum(drawn);
  });
}

/** An estimate from above of the gzipped bytes that a history adds to a page. */
export function unpackedWeight(revisions: readonly Revision[]): number {
  return sum(weightsOf(revisions, (text) => Buffer.byteLength(text)));
}

/** Splits a history into pages, newest first. Each has one revision at least, however large. */
export function pageSpans(revisions: readonly Revision[]): PageSpan[] {
  const { length } = revisions;
  const fitsUnpacked = length === 1 || unpackedWeight(revisions) <= pageBytes;
  if (fitsUnpacked) return [{ newest: length, oldest: 1 }];

  const weights = weightsOf(revisions, (text) => deflateRawSync(text, { level: 1 }).length);
  // The first page lists the revisions of the others, and has the newest on top of its allowance.
  const listing = sum(
    revisions.map(
      ({ summary }) => bytesOf.listing + Math.min(listedSummaryLength, summary?.length ?? 0),
    ),
  );
  let span = { newest: length, oldest: length };
  const spans = [span];
  let [bytes, characters] = [listing, 0];
  for (const { number, body } of revisions.slice(0, -1).reverse()) {
    const weight = weights[number - 1] ?? 0;
    if (bytes + weight > pageBytes || characters + body.length > pageCharacters) {
      spans.push((span = { newest: number, oldest: number }));
      [bytes, characters] = [0, 0];
    }
    span.oldest = number;
    bytes += weight;
    characters += body.length;
  }
  return spans;
}
