import { distance } from 'fastest-levenshtein';
import { nearest } from '../../model/nearest.ts';
import { replaceSpan } from '../query/query.ts';
import type { Dictionary } from '../reading/dictionary.ts';
import { isUnspaced } from '../text/split-words.ts';

/** In pages of the dictionary: all of a small site's, and of a large one's the words that start alike. */
const widely = 40;
const closely = 3;

async function formsAround(form: string, dictionary: Dictionary, pages: number): Promise<string[]> {
  if (isUnspaced(form)) return [];
  const forms = await dictionary.around(form, pages);
  return forms.sort((a, b) => b.occurrences - a.occurrences).map((known) => known.form);
}

/** Two letters exchanged, else one wrong, missing or added. */
function oneSlipFrom(form: string, forms: readonly string[]): string | undefined {
  const exchanged = new Set(
    Array.from(form.slice(1), (letter, place) =>
      replaceSpan(form, { start: place, end: place + 2 }, letter + form.charAt(place)),
    ),
  );
  return (
    forms.find((known) => exchanged.has(known)) ??
    forms.find((known) => distance(known, form) === 1)
  );
}

/** The commonest form that one slip explains. It costs few downloads. */
export async function closeSpelling(
  form: string,
  dictionary: Dictionary,
): Promise<string | undefined> {
  return oneSlipFrom(form, await formsAround(form, dictionary, closely));
}

/** The form that is the fewest edits away, if any is near enough; the commonest first. */
export async function nearSpelling(
  form: string,
  dictionary: Dictionary,
): Promise<string | undefined> {
  const close = await closeSpelling(form, dictionary);
  if (close !== undefined) return close;
  const forms = await formsAround(form, dictionary, widely);
  return oneSlipFrom(form, forms) ?? nearest(form, forms) ?? undefined;
}

/** The commonest form that starts with an unknown one. */
export async function completion(
  form: string,
  dictionary: Dictionary,
): Promise<string | undefined> {
  return (await formsAround(form, dictionary, closely)).find((known) => known.startsWith(form));
}
