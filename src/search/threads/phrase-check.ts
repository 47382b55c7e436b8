// Pagefind costs some 30 kB for each shard that it is asked about. The texts of the best threads are
// fetched anyway to show them, and most of them have the phrase, so it is sought there first.
import type { Card } from '../format/cards.ts';
import { type Language, soughtWordsOf } from '../likeness/sought-words.ts';
import { TextScanner } from '../matching/occurrences.ts';
import type { Searching } from '../matching/post-search.ts';
import type { Term } from '../query/query.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { splitBlocks } from '../text/split-words.ts';
import type { Plan } from './plan.ts';
import type { Ranked } from './rank-threads.ts';

/** So many are read first, to see what share of the threads has the phrases. */
const sample = 8;

/** The number of threads whose texts cost as much as asking Pagefind. */
function mostRead({ shards }: SiteIndex): number {
  return 32 + 8 * shards.length;
}

export interface Checked {
  /** Those that have the phrases, and then any that were not read. */
  readonly ranked: readonly Ranked[];
  readonly allRead: boolean;
}

/** The phrases that every thread must have, anywhere, and whose words the thread lists can seek. */
export function checkablePhrases({ strict }: Plan, language: Language): Term[] {
  return strict
    .filter((part) => part.kind === 'term')
    .filter((term) => term.quoted && !term.field && soughtWordsOf(term, language).length > 0);
}

function blocksOf({ title, tags, posts }: Card): string[] {
  const texts = posts.flatMap(({ text, comments }) => [text, ...comments.map((own) => own.text)]);
  return [title, ...tags, ...texts.flatMap(splitBlocks)];
}

/** Reads threads, best first, until `wanted` of them have all phrases. `null` if that takes too many. */
export async function checkPhrases(
  ranked: readonly Ranked[],
  phrases: readonly Term[],
  wanted: number,
  { index, finder }: Searching,
): Promise<Checked | null> {
  const scanner = new TextScanner(
    phrases.map(({ words }) => ({
      patterns: [words.map(({ written }) => new Set(finder.languages.formsOf(written)))],
    })),
  );
  const hasAll = (card: Card): boolean => {
    const found = blocksOf(card).flatMap((block) => scanner.scan(block));
    return new Set(found.map(({ term }) => term)).size === phrases.length;
  };
  const passed: Ranked[] = [];
  let read = 0;
  while (passed.length < wanted && read < ranked.length) {
    const lacking = wanted - passed.length;
    const expected = read + (lacking * (read + 1)) / (passed.length + 1);
    if (Math.min(expected, ranked.length) > mostRead(index)) return null;
    const next = ranked.slice(read, read + (read === 0 ? sample : Math.max(sample, lacking)));
    read += next.length;
    const cards = await Promise.all(next.map(({ thread }) => index.record('posts', thread)));
    passed.push(...next.filter((_, place) => cards[place] && hasAll(cards[place])));
  }
  return { ranked: [...passed, ...ranked.slice(read)], allRead: read === ranked.length };
}
