import type { Say } from '../../model/words.ts';
import type { Facts } from '../format/facts.ts';
import type { Tables } from '../format/manifest.ts';
import type { searchHelpWords } from '../help-words.ts';
import type { searchWords } from '../words.ts';

export type SaySearch = Say<typeof searchWords>;

export interface Example {
  /** `{first}` stands for the word `search.sample.first`, and so on. */
  readonly query: string;
  readonly meaning: Extract<keyof typeof searchHelpWords, `search.example.${string}`>;
  /** How it is written among the hints under the box, if it is one. */
  readonly hint?: string;
  /** Where the hint means something else than the query. */
  readonly hintMeaning?: Example['meaning'];
}

export interface Lookup {
  table<Name extends keyof Tables>(name: Name): Promise<Tables[Name]>;
}

export interface QualifierContext {
  readonly index: Lookup;
  readonly say: SaySearch;
  /** Milliseconds since the epoch. */
  readonly now: number;
}

/** Why a value cannot be used, and a qualifier that may have been meant. */
export interface QualifierProblem {
  readonly reason: string;
  readonly instead?: string | undefined;
}

export interface Suggestion {
  readonly value: string;
  /** Another name by which it is known. */
  readonly label?: string;
}

/** The parser, the filter, completion, the hints and the help page all derive from this. */
export interface Qualifier {
  readonly name: string;
  readonly examples: readonly Example[];
  /** What it judges a post by. */
  readonly fact: keyof Facts;
  /** Whether each post passes, by its number. */
  select(value: string, context: QualifierContext): Promise<readonly boolean[] | QualifierProblem>;
  suggest?(index: Lookup): Promise<readonly Suggestion[]>;
}

export interface Description<Fact extends keyof Facts> extends Pick<
  Qualifier,
  'name' | 'examples'
> {
  readonly fact: Fact;
}

export async function postsWhere<Fact extends keyof Facts>(
  index: Lookup,
  fact: Fact,
  passes: (value: Facts[Fact]) => boolean,
): Promise<boolean[]> {
  return ((await index.table(fact)) as readonly Facts[Fact][]).map((value) => passes(value));
}

/** A qualifier as it is typed, with quotes where its value needs them. */
export function written(name: string, value: string): string {
  return /[\s()]/.test(value) ? `${name}:"${value}"` : `${name}:${value}`;
}
