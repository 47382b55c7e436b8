import { distance } from 'fastest-levenshtein';
import { nearest } from '../../model/nearest.ts';
import { commentMark } from '../format/marks.ts';
import { replaceSpan } from '../query/query.ts';
import type { Dictionary } from '../reading/dictionary.ts';
import { isUnspaced } from '../text/split-words.ts';

// In pages of the dictionary, which are downloads. The widest is all of a small site's.
const [narrow, wide, widest] = [3, 10, 40];

/** The commonest first. */
async function formsAround(
  form: string,
  dictionary: Dictionary,
  pages: number,
  mark?: string,
): Promise<string[]> {
  if (isUnspaced(form)) return [];
  const forms = await dictionary.around(form, pages, mark);
  return forms.sort((a, b) => b.occurrences - a.occurrences).map((known) => known.form);
}

/** The commonest form that differs by one slip: two letters exchanged, or one wrong, missing or added. */
async function oneSlipWithin(
  form: string,
  dictionary: Dictionary,
  pages: number,
  mark?: string,
): Promise<string | undefined> {
  const exchanged = new Set(
    Array.from(form.slice(1), (letter, place) =>
      replaceSpan(form, { start: place, end: place + 2 }, letter + form.charAt(place)),
    ),
  );
  const forms = await formsAround(form, dictionary, pages, mark);
  return forms.find((known) => exchanged.has(known) || distance(known, form) === 1);
}

/** One slip away, among the words that start alike. It costs few downloads. */
export function quickSpelling(form: string, dictionary: Dictionary): Promise<string | undefined> {
  return oneSlipWithin(form, dictionary, narrow);
}

/** As `quickSpelling`, among the words of comments. */
export function commentSpelling(form: string, dictionary: Dictionary): Promise<string | undefined> {
  return oneSlipWithin(form, dictionary, narrow, commentMark);
}

/** One slip away. */
export async function closeSpelling(
  form: string,
  dictionary: Dictionary,
): Promise<string | undefined> {
  return (await oneSlipWithin(form, dictionary, wide)) ?? oneSlipWithin(form, dictionary, widest);
}

/** One slip away, or else the fewest edits, if they are few enough. */
export async function nearSpelling(
  form: string,
  dictionary: Dictionary,
): Promise<string | undefined> {
  const close = await closeSpelling(form, dictionary);
  return close ?? nearest(form, await formsAround(form, dictionary, widest)) ?? undefined;
}

/** The commonest form that starts with an unknown one. */
export async function completion(
  form: string,
  dictionary: Dictionary,
): Promise<string | undefined> {
  return (await formsAround(form, dictionary, narrow)).find((known) => known.startsWith(form));
}
