import type { fields } from '../qualifiers/list.ts';
import type { Qualifier } from '../qualifiers/qualifier.ts';
import type { Span } from '../text/split-words.ts';

/** In characters. Room for a pasted stack trace. */
export const longestQuery = 2000;

/** Spans are places in the text of the query. */
export interface QueryWord extends Span {
  readonly written: string;
  /** A literal is a symbol, or a word with its sign. */
  readonly match: 'stem' | 'exact' | 'prefix' | 'literal';
}

/** One word, or several that must follow one another. */
export interface Sequence {
  readonly words: readonly QueryWord[];
  readonly quoted: boolean;
  /** Single words that stand for it too: `WiFi` for the `Wi` of `Wi-Fi`, and for its `Fi`. */
  readonly glued: readonly string[];
  /** Each two of its words that a dot joins, as one: `2.7` and `7.18` for `2.7.18`. */
  readonly pairs: readonly string[];
  /** The character right after it, if it is one word of a text without spaces. */
  readonly next?: string;
}

export interface Term extends Sequence {
  readonly kind: 'term';
  /** The only place in which it is sought. */
  readonly field: (typeof fields)[number] | null;
  /** It stands in brackets. */
  readonly grouped: boolean;
  /** Holds even where posts with only some of the words are shown. */
  readonly required: boolean;
}

export interface Filter extends Span {
  readonly kind: 'filter';
  readonly qualifier: Qualifier;
  readonly value: string;
}

export type Query = Term | Filter | Combination | Exclusion;

interface Combination {
  readonly kind: 'all' | 'any';
  readonly parts: readonly Query[];
  /** Written with `OR` in capitals, which no sentence has. */
  readonly emphatic?: boolean;
}

interface Exclusion {
  readonly kind: 'not';
  readonly part: Query;
  /** The exclusion as it is written. The `-rf` of a pasted command never drops a post for `-rf`. */
  readonly unless?: Term | undefined;
}

/** Whether what holds a word with its sign comes first. A `$` or a `#` is too often just there. */
export function ranksFirst({ words }: Term): boolean {
  return /^[-.]/.test(words[0]?.written ?? '');
}

/** The terms and filters of a query, each with whether posts are wanted to have it or to lack it. */
export function leavesOf(query: Query, wanted = true): { leaf: Term | Filter; wanted: boolean }[] {
  if (query.kind === 'term' || query.kind === 'filter') return [{ leaf: query, wanted }];
  if (query.kind === 'not') return leavesOf(query.part, !wanted);
  return query.parts.flatMap((part) => leavesOf(part, wanted));
}

export function replaceSpan(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}
