import {
  distinct,
  type Notice,
  respellingNotice,
  unknownWordNotices,
} from '../matching/notices.ts';
import type { Searching } from '../matching/post-search.ts';
import type { Request } from '../matching/request.ts';
import { quotes } from '../query/lex.ts';
import type { Matches } from './match-threads.ts';
import { fewWords, unknownWordOf } from './query-words.ts';

/** What became of the words that no thread holds, and a way on where phrases left no thread. */
export async function threadNotices(
  { text, notices }: Request,
  { loose, strict }: Matches,
  total: number,
  { finder, say }: Searching,
): Promise<Notice[]> {
  const terms = [...loose, ...strict];
  const respellings = loose.flatMap(
    ({
      term: {
        words: [word],
      },
      respelled,
    }) => (word && respelled !== undefined ? respellingNotice(text, word, respelled, say) : []),
  );
  const unknown = terms.flatMap((term) => unknownWordOf(term) ?? []);
  const dictionary = terms.length <= fewWords ? finder.dictionary : null;
  const unknownWords = await unknownWordNotices(text, unknown, dictionary, say);
  const isPhraseTooStrict =
    total === 0 && notices.length === 0 && strict.some(({ term }) => term.quoted);
  const unquoting: Notice = {
    text: say('search.notice.phrase'),
    offer: {
      sentence: 'search.notice.unquote',
      label: say('search.notice.withoutQuotes'),
      query: text.replace(
        new RegExp(
          `(?<![-:])[${quotes}]([^${quotes}]*)[${quotes}]|([${quotes}][^${quotes}]*[${quotes}])`,
          'g',
        ),
        '$1$2',
      ),
    },
  };
  return distinct([
    ...notices,
    ...respellings,
    ...unknownWords,
    ...(isPhraseTooStrict ? [unquoting] : []),
  ]);
}
