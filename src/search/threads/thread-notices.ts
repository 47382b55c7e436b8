import {
  distinct,
  type Notice,
  respellingNotice,
  unknownWordNotices,
} from '../matching/notices.ts';
import type { Searching } from '../matching/post-search.ts';
import type { Request } from '../matching/request.ts';
import type { SaySearch } from '../qualifiers/qualifier.ts';
import { withoutQuotes } from '../query/rewrite.ts';
import type { Matches } from './match-threads.ts';
import { fewWords, unknownWordOf } from './query-words.ts';

/** A pasted message quotes its reader's own paths and names, which no thread has. */
function phraseNotices(text: string, say: SaySearch): Notice[] {
  const query = withoutQuotes(text);
  if (query === text) return [];
  const label = say('search.notice.withoutQuotes');
  const offer = { sentence: 'search.notice.unquote', label, query } as const;
  return [{ text: say('search.notice.phrase'), offer }];
}

/** What became of the words that no thread holds, and a way on where phrases left no thread. */
export async function threadNotices(
  { text, notices }: Request,
  { loose, strict, isCut }: Matches,
  total: number,
  { finder, say }: Searching,
): Promise<Notice[]> {
  const respellings = loose.flatMap(({ term, respelled }) => {
    const [word] = term.words;
    return word && respelled !== undefined ? respellingNotice(text, word, respelled, say) : [];
  });
  const terms = [...loose, ...strict];
  const unknown = terms.flatMap((term) => unknownWordOf(term) ?? []);
  const dictionary = terms.length <= fewWords ? finder.dictionary : null;
  return distinct([
    ...notices,
    ...(isCut ? [{ text: say('search.notice.cut') }] : []),
    ...respellings,
    ...(await unknownWordNotices(text, unknown, dictionary, say)),
    ...(total === 0 && notices.length === 0 ? phraseNotices(text, say) : []),
  ]);
}
