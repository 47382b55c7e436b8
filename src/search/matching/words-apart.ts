import { divided } from '../query/divide.ts';
import type { Query } from '../query/query.ts';
import { spellingOf } from '../text/fold.ts';
import { isUnspacedStopWord } from '../text/unspaced-words.ts';
import type { TermFinder } from './term-finder.ts';

async function partsFor(part: Query, finder: TermFinder): Promise<Query[]> {
  if (part.kind !== 'term' || part.required) return [part];
  const words = divided(part);
  if (words[0]?.words.length === part.words.length) return [part];
  const [whole] = await finder.find([part]);
  const telling = words.filter(
    (term) => !isUnspacedStopWord(term.words.map(({ written }) => spellingOf(written)).join('')),
  );
  return whole?.holders === 0 && telling.length > 0 ? telling : [part];
}

/** Where no post holds a text without spaces as it was typed, its words are sought one by one. */
export async function withWordsApart(query: Query, finder: TermFinder): Promise<Query> {
  const given = query.kind === 'all' ? query.parts : [query];
  const parts = (await Promise.all(given.map((part) => partsFor(part, finder)))).flat();
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'all', parts };
}
