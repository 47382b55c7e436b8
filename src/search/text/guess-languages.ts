import { loadStopWords } from './stop-words.ts';

/** Their stop words tell them apart, and each has a stemmer. */
const candidates = ['de', 'en', 'es', 'fr', 'it', 'nl', 'pt', 'ru', 'uk'];
/** In characters. The rest of a text seldom says more. */
const startRead = 300;
/** Of different stop words. Single letters do not count, since code and formulas are full of them. */
const leastStopWords = 4;
/** A rarer language is not worth the stemmer that every reader would fetch. */
const leastShare = 0.02;

/**
 * For each text, the language that it is plainly written in, if that is not the site's. Imported
 * posts state none, though a community may well write in two.
 */
export async function guessLanguages(
  texts: readonly string[],
  siteLanguage: string,
): Promise<(string | undefined)[]> {
  const site = new Intl.Locale(siteLanguage).language;
  // Catalan would pass for Spanish.
  if (!candidates.includes(site)) return texts.map(() => undefined);
  const codes = [site, ...candidates.filter((code) => code !== site)];
  const lists = (await Promise.all(codes.map(loadStopWords))).map((words) => new Set(words));
  const guesses = texts.map((text) => {
    const start = text.slice(0, startRead).toLowerCase();
    const words = [...new Set(start.match(/\p{L}{2,}/gu))];
    const heldIn = (list?: ReadonlySet<string>): number =>
      words.filter((word) => list?.has(word)).length;
    const least = Math.max(leastStopWords, 2 * heldIn(lists[0]));
    // No language has so many stop words, so most texts need no other list.
    if (least > words.length / 2) return undefined;
    const counts = lists.map(heldIn);
    const most = Math.max(...counts);
    return most >= least ? codes[counts.indexOf(most)] : undefined;
  });
  const alike = Map.groupBy(guesses, (code) => code);
  return guesses.map((code) =>
    (alike.get(code)?.length ?? 0) >= leastShare * texts.length ? code : undefined,
  );
}
