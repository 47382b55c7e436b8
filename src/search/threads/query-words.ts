import { isTelling, type Language } from '../likeness/sought-words.ts';
import { mostUnknownWords } from '../matching/notices.ts';
import {
  closeSpelling,
  commentSpelling,
  nearSpelling,
  quickSpelling,
} from '../matching/spelling.ts';
import type { QueryWord, Term } from '../query/query.ts';
import type { Dictionary } from '../reading/dictionary.ts';
import { formOf } from '../text/fold.ts';
import { mostTellingFirst, withinPages } from './most-telling.ts';
import type { ThreadTerm, ThreadTermFinder } from './thread-term-finder.ts';

export interface LooseTerm extends ThreadTerm {
  /** The spelling that was sought, since no thread holds the one typed. */
  readonly respelled?: string;
}

export interface LooseWords {
  readonly telling: readonly LooseTerm[];
  /** Stop words that help to rank, but that no thread is found by, or said to lack. */
  readonly helping: readonly ThreadTerm[];
  /** The query has too many words, and only the most telling were sought. */
  readonly isCut: boolean;
}

export interface WordSources {
  readonly terms: ThreadTermFinder;
  readonly dictionary: Dictionary;
  readonly language: Language;
}

/** Among so few words each one matters, as in `while loop`. */
export const fewWords = 3;
/** In letters. */
const shortWord = 5;

/** The word of a term that no thread holds, if it is one word. */
export function unknownWordOf({ term, words }: ThreadTerm): QueryWord | undefined {
  const [word, ...more] = term.words;
  return more.length === 0 && words.every(({ holders }) => holders === 0) ? word : undefined;
}

function mayBeTypo(found: ThreadTerm): boolean {
  const word = unknownWordOf(found);
  return word?.match === 'stem' && /^[\p{L}\p{M}]{3,}$/u.test(word.written);
}

/** `isQuick` is for where an unknown word is as likely rare as mistyped, or is not yet whole. */
async function spellingFor(
  form: string,
  isQuick: boolean,
  dictionary: Dictionary,
): Promise<string | undefined> {
  if (isQuick) return quickSpelling(form, dictionary);
  const close =
    (await closeSpelling(form, dictionary)) ?? (await commentSpelling(form, dictionary));
  // Two edits make a short word another word.
  return close ?? (form.length <= shortWord ? undefined : nearSpelling(form, dictionary));
}

async function respell(
  found: readonly ThreadTerm[],
  isTyping: boolean,
  { terms, dictionary }: WordSources,
): Promise<LooseTerm[]> {
  const typos = found.filter(mayBeTypo).slice(0, mostUnknownWords);
  const isQuick = isTyping || found.length > fewWords;
  return Promise.all(
    found.map(async (own) => {
      const word = typos.includes(own) ? unknownWordOf(own) : undefined;
      const respelled = word && (await spellingFor(formOf(word.written), isQuick, dictionary));
      if (!word || respelled === undefined) return own;
      const instead = await terms.listed({ ...own.term, words: [{ ...word, written: respelled }] });
      return { ...instead, term: own.term, respelled };
    }),
  );
}

interface Circumstances {
  /** The query also has words that a thread must hold. */
  readonly hasStrictWords: boolean;
  /** Stop words help a little, but their lists are the longest. If set, only a short query reads them. */
  readonly frugal: boolean;
  /** Where a word ends that the reader is still typing. */
  readonly incompleteAt: number | null;
}

/** Looks up the words that a thread may lack. Stop words count where there is nothing else. */
export async function findLooseWords(
  loose: readonly Term[],
  { hasStrictWords, frugal, incompleteAt }: Circumstances,
  sources: WordSources,
): Promise<LooseWords> {
  const { terms, language } = sources;
  const find = (term: Term): Promise<ThreadTerm> => {
    const last = term.words.at(-1);
    if (term.words.some(({ match }) => match === 'prefix')) return terms.exact(term);
    return last?.end === incompleteAt ? terms.incomplete(term) : terms.listed(term);
  };
  const own = loose.filter((term) => isTelling(term, language));
  const chosen = own.length > 0 || hasStrictWords ? own : loose;
  const others =
    frugal && loose.length > fewWords ? [] : loose.filter((term) => !chosen.includes(term));
  const sought = withinPages([...mostTellingFirst(chosen), ...others], (term) =>
    terms.pagesOf(term),
  );
  const findAll = (all: readonly Term[]): Promise<ThreadTerm[]> =>
    Promise.all(all.filter((term) => sought.has(term)).map(find));
  const isCut = !chosen.every((term) => sought.has(term));
  const [telling, helping] = await Promise.all([
    findAll(chosen).then((found) =>
      isCut ? found : respell(found, incompleteAt !== null, sources),
    ),
    findAll(others),
  ]);
  return { telling, helping, isCut };
}
