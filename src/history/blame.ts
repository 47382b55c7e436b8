import { Effort } from './text/effort.ts';
import { isBlank, linesOf, runsOf, textOf } from './text/lines.ts';
import { alignedBy, matchesOf } from './text/matches.ts';
import { wordsOf } from './text/tokens.ts';

export interface BlameSource {
  readonly body: string;
  /** Whether blame passes through it, to whoever wrote the words. */
  readonly formatting: boolean;
}

export interface BlamedParagraph {
  readonly text: string;
  /** The index of the source in which the paragraph last changed. */
  readonly origin: number;
}

/** A fenced block is one paragraph, blank lines and all. */
export function paragraphsOf(source: string): string[] {
  const lines = linesOf(source);
  return runsOf(lines, ({ text, code }) => code || !isBlank(text))
    .map(({ start, end }) => textOf(lines.slice(start, end)))
    .filter((text) => !isBlank(text));
}

// Beyond this many comparisons, a reformatted paragraph is matched by its place alone.
const mostComparisons = 100_000;

/** Without the underscores of emphasis. */
function bareWordsOf(text: string): string[] {
  return wordsOf(text.replaceAll('_', ' '));
}

/** For each reformatted text, the paragraph that it was made from, if any has words of it. */
function sourcesOf(
  texts: readonly BlamedParagraph[],
  earlier: readonly BlamedParagraph[],
): (BlamedParagraph | undefined)[] {
  if (texts.length === earlier.length) return [...earlier];
  if (texts.length * earlier.length > mostComparisons) {
    return texts.map((_, index) => earlier[Math.floor((index * earlier.length) / texts.length)]);
  }
  const vocabularies = earlier.map(({ text }) => new Set(bareWordsOf(text)));
  return texts.map(({ text }) => {
    const words = bareWordsOf(text);
    const shared = vocabularies.map((known) => words.filter((word) => known.has(word)).length);
    return earlier[shared.indexOf(Math.max(1, ...shared))];
  });
}

function carryOver(
  earlier: readonly BlamedParagraph[],
  { body: source, formatting }: BlameSource,
  origin: number,
): BlamedParagraph[] {
  const texts = paragraphsOf(source);
  // Matching in order first tells the copies of a repeated paragraph apart.
  const matches =
    matchesOf(
      earlier.map(({ text }) => text),
      texts,
      new Effort(source.length),
    ) ?? [];
  const stayed = new Map(matches.map(([i, j]) => [j, earlier[i]]));
  const placed = new Set(stayed.values());
  const loose = Map.groupBy(
    earlier.filter((paragraph) => !placed.has(paragraph)),
    ({ text }) => text,
  );
  const fresh = texts.map((text) => ({ text, origin }));
  const reformatted = formatting
    ? alignedBy(matches, earlier, fresh).flatMap(({ before, after }) => sourcesOf(after, before))
    : [];
  return texts.map(
    (text, j) =>
      stayed.get(j) ??
      loose.get(text)?.shift() ?? { text, origin: reformatted[j]?.origin ?? origin },
  );
}

/** The paragraphs of the last of `sources`, which run oldest first. To move one is no change. */
export function blame(sources: readonly BlameSource[]): BlamedParagraph[] {
  return sources.reduce<BlamedParagraph[]>(carryOver, []);
}
