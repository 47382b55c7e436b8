import { isTelling, type Language } from '../likeness/sought-words.ts';
import { divided } from '../query/divide.ts';
import { leavesOf, type Query, type Term } from '../query/query.ts';

/** A query, divided by what it asks of a thread. */
export interface Plan {
  /** Words that a thread may lack. */
  readonly loose: readonly Term[];
  /** What it must satisfy. */
  readonly strict: readonly Query[];
}

/** More plain words than this are a sentence in any language, or a pasted message. */
const mostKeywords = 6;

function isPlain(part: Query): part is Term {
  return part.kind === 'term' && !part.required;
}

/** The words of a part that has no syntax but what prose has too: brackets, and a small `or`. */
function proseOf(part: Query): Term[] | null {
  if (part.kind === 'term') return isPlain(part) ? [part] : null;
  if (part.kind === 'not' || part.kind === 'filter' || part.emphatic) return null;
  const inner = part.parts.map(proseOf);
  return inner.every((terms) => terms !== null) ? inner.flat() : null;
}

/** In a sentence, brackets hold an aside and `or` is a word. Among keywords they are syntax. */
export function planOf(query: Query, language: Language): Plan {
  const parts = query.kind === 'all' ? query.parts : [query];
  const wordsOf = (part: Query): Term[] => (proseOf(part) ?? []).flatMap(divided);
  const prose = parts.flatMap(wordsOf);
  const isSentence =
    prose.length > mostKeywords || prose.some((term) => !isTelling(term, language));
  const isLoose = (part: Query): boolean =>
    isSentence ? proseOf(part) !== null : isPlain(part) && !part.grouped;
  return {
    loose: parts.filter(isLoose).flatMap(wordsOf),
    strict: parts.filter((part) => !isLoose(part)),
  };
}

/** The terms of the strict parts, each with whether threads are wanted to have it or to lack it. */
export function strictTerms({ strict }: Plan): { term: Term; wanted: boolean }[] {
  return leavesOf({ kind: 'all', parts: strict }).flatMap(({ leaf, wanted }) =>
    leaf.kind === 'term' ? { term: leaf, wanted } : [],
  );
}
