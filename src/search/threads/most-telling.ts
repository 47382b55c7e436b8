import type { Term } from '../query/query.ts';

/** Of the thread lists. A browser takes some milliseconds for each file, however small. */
const mostPages = 60;
/** A message says what went wrong in so many words at its start or its end. */
const atEachEnd = 15;

function longestWordOf({ words }: Term): number {
  return Math.max(...words.map(({ written }) => written.length));
}

/** How rare a word is shows only in its list. Until that is fetched, the longer is the rarer. */
export function mostTellingFirst(terms: readonly Term[]): Term[] {
  const fromEnd = (place: number): number => Math.min(place, terms.length - 1 - place, atEachEnd);
  return terms
    .map((term, place) => ({ term, fromEnd: fromEnd(place), length: longestWordOf(term) }))
    .sort((a, b) => a.fromEnd - b.fromEnd || b.length - a.length)
    .map(({ term }) => term);
}

/** Takes terms in their order while their pages are few enough, and then any that need no more. */
export function withinPages(
  terms: readonly Term[],
  pagesOf: (term: Term) => readonly number[],
): Set<Term> {
  const pages = new Set<number>();
  const taken = new Set<Term>();
  for (const term of terms) {
    const own = pagesOf(term);
    if (pages.size >= mostPages && !own.every((page) => pages.has(page))) continue;
    for (const page of own) pages.add(page);
    taken.add(term);
  }
  return taken;
}
