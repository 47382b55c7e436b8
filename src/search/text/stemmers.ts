import { fold } from './fold.ts';
import { arabicStems, hebrewStems, persianStems } from './light-stemmers.ts';
import { isUnspaced } from './split-words.ts';
import { withUmlauts } from './umlauts.ts';

type Load = () => Promise<{ stemmer: (word: string) => string }>;

// Each import is spelled out, so that a bundler makes one small file per language.
const stemmers: Readonly<Record<string, Load>> = {
  en: async () => ({ stemmer: (await import('porter2')).stem }),
  bg: () => import('@orama/stemmers/bulgarian'),
  da: () => import('@orama/stemmers/danish'),
  de: () => import('@orama/stemmers/german'),
  el: () => import('@orama/stemmers/greek'),
  es: () => import('@orama/stemmers/spanish'),
  fi: () => import('@orama/stemmers/finnish'),
  fr: () => import('@orama/stemmers/french'),
  ga: () => import('@orama/stemmers/irish'),
  hi: () => import('@orama/stemmers/indian'),
  hu: () => import('@orama/stemmers/hungarian'),
  hy: () => import('@orama/stemmers/armenian'),
  id: () => import('@orama/stemmers/indonesian'),
  it: () => import('@orama/stemmers/italian'),
  lt: () => import('@orama/stemmers/lithuanian'),
  nb: () => import('@orama/stemmers/norwegian'),
  ne: () => import('@orama/stemmers/nepali'),
  nl: () => import('@orama/stemmers/dutch'),
  nn: () => import('@orama/stemmers/norwegian'),
  no: () => import('@orama/stemmers/norwegian'),
  pt: () => import('@orama/stemmers/portuguese'),
  ro: () => import('@orama/stemmers/romanian'),
  ru: () => import('@orama/stemmers/russian'),
  sr: () => import('@orama/stemmers/serbian'),
  sv: () => import('@orama/stemmers/swedish'),
  ta: () => import('@orama/stemmers/tamil'),
  tr: () => import('@orama/stemmers/turkish'),
  uk: () => import('@orama/stemmers/ukrainian'),
};

/** The stems of a spelling. Two words are forms of each other if they share one. */
export type StemsOf = (spelling: string) => string[];

const lightStemmers: Readonly<Record<string, (form: string) => string[]>> = {
  ar: arabicStems,
  fa: persianStems,
  he: hebrewStems,
};

async function stemmerOf(code: string): Promise<StemsOf | undefined> {
  const light = lightStemmers[code];
  if (light) return (spelling) => light(fold(spelling));
  const { stemmer } = (await stemmers[code]?.()) ?? {};
  if (!stemmer) return undefined;
  return (spelling) => {
    const form = fold(spelling);
    if (form === spelling && code !== 'de') return [fold(stemmer(form)) || form];
    // A stemmer needs the accents to know an ending, but a reader may leave them out.
    const readings = new Set([code === 'de' ? withUmlauts(spelling) : spelling, spelling, form]);
    return Array.from(readings, (word) => fold(stemmer(word)) || form);
  };
}

/**
 * A query is stemmed in every language of a site. So the stems of another language than the site's
 * name it, and meet only each other. A language without a stemmer takes the site's.
 */
export async function loadStemmer(language: string, siteLanguage = language): Promise<StemsOf> {
  const code = new Intl.Locale(language).language;
  const stemsOf = await stemmerOf(code);
  const isOfSite = code === new Intl.Locale(siteLanguage).language;
  if (!stemsOf && !isOfSite) return loadStemmer(siteLanguage);
  const suffix = isOfSite ? '' : `/${code}`;
  return (spelling) => {
    if (!stemsOf || !/^[\p{L}\p{M}]+$/u.test(spelling) || isUnspaced(spelling)) {
      const readings = code === 'de' ? [spelling, withUmlauts(spelling)] : [spelling];
      return [...new Set(readings.map(fold))];
    }
    const stems = stemsOf(spelling);
    return (stems.length > 1 ? [...new Set(stems)] : stems).map((stem) => stem + suffix);
  };
}
