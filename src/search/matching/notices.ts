import type { QualifierProblem, SaySearch } from '../qualifiers/qualifier.ts';
import { type QueryWord, replaceSpan } from '../query/query.ts';
import type { Dictionary } from '../reading/dictionary.ts';
import { formOf } from '../text/fold.ts';
import type { Span } from '../text/split-words.ts';
import { completion, nearSpelling } from './spelling.ts';

/** Another query to try. */
export interface Offer {
  /** The sentence in which `label` stands for `{query}`. */
  readonly sentence: `search.notice.${'offer' | 'insist' | 'unquote'}`;
  readonly label: string;
  readonly query: string;
}

/** Something that the reader should know about how a query was answered. */
export interface Notice {
  readonly text: string;
  readonly offer?: Offer;
}

/** A pasted trace can have dozens of unknown words. */
export const mostUnknownWords = 3;

export function noticeOf({ reason, instead }: QualifierProblem, query: string, span: Span): Notice {
  if (instead === undefined) return { text: reason };
  const mended = replaceSpan(query, span, instead);
  return {
    text: reason,
    offer: { sentence: 'search.notice.offer', label: instead, query: mended },
  };
}

export function noticeText({ text, offer }: Notice, say: SaySearch): string {
  return offer ? `${text} ${say(offer.sentence, { query: offer.label })}` : text;
}

export function distinct(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.text, notice])).values()];
}

/** Names the words that the site lacks. Given a dictionary, it offers what may have been meant. */
export function unknownWordNotices(
  query: string,
  unknown: readonly QueryWord[],
  dictionary: Dictionary | null,
  say: SaySearch,
): Promise<Notice[]> {
  return Promise.all(
    unknown.slice(0, mostUnknownWords).map(async (word) => {
      const reason = say('search.notice.word', { word: word.written });
      if (!dictionary || word.match === 'literal') return { text: reason };
      const form = formOf(word.written);
      const instead =
        (await nearSpelling(form, dictionary)) ?? (await completion(form, dictionary));
      return noticeOf({ reason, instead }, query, word);
    }),
  );
}

/** Says that another spelling was sought, and how to insist on the one typed. */
export function respellingNotice(
  query: string,
  word: QueryWord,
  instead: string,
  say: SaySearch,
): Notice {
  const label = `+${word.written}`;
  // A sign counts only at the start of a word.
  const space = /[^\s(]/.test(query.charAt(word.start - 1)) ? ' ' : '';
  return {
    text: say('search.notice.respelled', { word: word.written, instead }),
    offer: {
      sentence: 'search.notice.insist',
      label,
      query: replaceSpan(query, word, space + label),
    },
  };
}
