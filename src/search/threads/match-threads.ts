import type { Language } from '../likeness/sought-words.ts';
import { titleKey } from '../likeness/title-key.ts';
import type { Test } from '../matching/evaluate.ts';
import type { Searching } from '../matching/post-search.ts';
import type { Request } from '../matching/request.ts';
import type { Term } from '../query/query.ts';
import { type Conditions, conditionsOf } from './conditions.ts';
import { type Plan, strictTerms } from './plan.ts';
import { findLooseWords, type LooseTerm, type LooseWords } from './query-words.ts';
import { type ThreadTerm, ThreadTermFinder } from './thread-term-finder.ts';

/** The threads that answer a query, in no order, and its terms as the site has them. */
export interface Matches extends Pick<Conditions, 'shows'>, Pick<LooseWords, 'isCut'> {
  readonly threads: readonly number[];
  /** The words that a thread may lack. */
  readonly loose: readonly LooseTerm[];
  /** The words that are wanted in some stricter way. */
  readonly strict: readonly ThreadTerm[];
  /** Words with their sign, as far as any thread holds them so. */
  readonly signed: readonly ThreadTerm[];
  readonly helping: readonly ThreadTerm[];
  /** Whether the query is a thread's whole title. */
  readonly isTitleOf: Test;
}

export interface MatchOptions {
  /** The reader is still typing the last word. */
  readonly incomplete: boolean;
  /** Few downloads matter more than the last bit of ranking. */
  readonly frugal: boolean;
  /** Phrases for which it is enough, for now, that a thread holds their words. */
  readonly unchecked: readonly Term[];
}

export async function matchThreads(
  { text, signed: signedTerms, filters }: Request,
  plan: Plan,
  { incomplete, frugal, unchecked }: MatchOptions,
  { index, finder, language }: Searching & { readonly language: Language },
): Promise<Matches> {
  const terms = new ThreadTermFinder(index, finder, language);
  const uses = strictTerms(plan);
  const circumstances = {
    hasStrictWords: uses.some(({ wanted }) => wanted),
    frugal,
    incompleteAt: incomplete ? text.length : null,
  };
  const hasWords = plan.loose.length + uses.length > 0;
  const [{ telling: loose, helping, isCut }, found, allSigned, titled] = await Promise.all([
    findLooseWords(plan.loose, circumstances, { terms, dictionary: finder.dictionary, language }),
    Promise.all(
      uses.map(({ term }) => (unchecked.includes(term) ? terms.listed(term) : terms.exact(term))),
    ),
    Promise.all(signedTerms.map((term) => terms.exact(term))),
    hasWords ? terms.word([titleKey(text)]) : null,
  ]);
  const strict = found.filter((_, place) => uses[place]?.wanted);
  const signed = allSigned.filter(({ words }) => words.some(({ holders }) => holders > 0));
  const wanted = [...loose, ...strict].map(soughtTerm);
  const given = { strict: plan.strict, found: [...found, ...allSigned], filters, wanted };
  const { admits, shows } = await conditionsOf(given, index, terms);

  const finding = [...loose, ...signed];
  const hasWord: Test = (thread) =>
    loose.length === 0 ||
    finding.some(({ finds }) => finds(thread)) ||
    strict.some(({ holds }) => holds(thread));
  const threads = [];
  for (let thread = 0; thread < index.threadCount; thread++) {
    if (hasWord(thread) && admits(thread)) threads.push(thread);
  }
  const isTitleOf: Test = (thread) => Boolean(titled?.presenceIn(thread));
  return { threads, loose, strict, signed, helping, isCut, shows, isTitleOf };
}

function soughtTerm({ term, respelled }: LooseTerm): Term {
  if (respelled === undefined) return term;
  return { ...term, words: term.words.map((word) => ({ ...word, written: respelled })) };
}
