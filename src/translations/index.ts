import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stemOf, type Wording, type Words } from '../model/words.ts';

/** The tag of each `<tag>.json` beside this file. English stands in the code. */
export const translatedLanguages: readonly string[] = readdirSync(import.meta.dirname)
  .flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? [])
  .sort();

/** The translation that serves a language: `pt` for `pt-BR`, and `zh-Hant` for `zh-TW`. */
export function translationTagOf(tag: string): string | undefined {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  return [[language, region], [language, script], [language]]
    .map((parts) => parts.join('-'))
    .find((name) => translatedLanguages.includes(name));
}

function translationOf(language: string): Words {
  const tag = translationTagOf(language);
  if (tag === undefined) return {};
  return JSON.parse(readFileSync(join(import.meta.dirname, `${tag}.json`), 'utf8')) as Words;
}

/** A language's translation, with a site's own words over it. */
export function wordingIn(language: string, own: Words = {}): Wording {
  // An own `other` serves every count, so that no translated form shows between the site's.
  const isReplaced = (stem: string): boolean =>
    Object.hasOwn(own, stem) || Object.hasOwn(own, `${stem}.other`);
  const kept = Object.entries(translationOf(language)).filter(([key]) => !isReplaced(stemOf(key)));
  return { language, words: { ...Object.fromEntries(kept), ...own } };
}
