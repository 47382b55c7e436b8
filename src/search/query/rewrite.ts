import { written } from '../qualifiers/qualifier.ts';
import { lex, type Lexeme } from './lex.ts';
import { replaceSpan } from './query.ts';

/** A qualifier, with `-` before it if it excludes: `score`, `-tag`. */
export type FilterKey = string;

/** The uses of a qualifier that bind the whole query: not those in a group or beside `OR`. */
function usesOf(query: string, key: FilterKey): Lexeme[] {
  const lexemes = lex(query);
  let depth = 0;
  return lexemes.filter(({ kind, sign, name, value }, place) => {
    if (kind === 'open') depth += 1;
    if (kind === 'close') depth = Math.max(0, depth - 1);
    const besideOr = [lexemes[place - 1], lexemes[place + 1]].some((other) => other?.kind === 'or');
    const ownKey = `${sign === '-' ? sign : ''}${name ?? ''}`;
    return depth === 0 && !besideOr && value !== '' && ownKey === key;
  });
}

export function filterValues(query: string, key: FilterKey): string[] {
  return usesOf(query, key).map(({ value }) => value);
}

/** The query with these values, and no others, for a qualifier. The rest stays as it was typed. */
export function withFilter(query: string, key: FilterKey, values: readonly string[]): string {
  const rest = usesOf(query, key)
    .reduceRight((text, { start, end }) => {
      return replaceSpan(text, { start: text.slice(0, start).trimEnd().length, end }, '');
    }, query)
    .trim();
  const added = values.map((value) => written(key, value));
  const after = [rest, ...added].join(' ').trim();
  // An unclosed group or a final `OR` would swallow what comes after it.
  return usesOf(after, key).length === values.length ? after : [...added, rest].join(' ').trim();
}

/** The query with the words of its phrases set free. Excluded phrases and quoted values stay. */
export function withoutQuotes(query: string): string {
  const phrases = lex(query).filter(
    ({ kind, sign, name }) => kind === 'quoted' && sign === '' && name === null,
  );
  if (phrases.length === 0) return query;
  return phrases
    .reduceRight((text, phrase) => replaceSpan(text, phrase, ` ${phrase.value} `), query)
    .replace(/ +/g, ' ')
    .trim();
}
