import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importWords } from '../importers/words.ts';
import { defaultNames } from '../loader/words.ts';
import { markdownWords } from '../markdown/index.ts';
import { nearest } from '../model/nearest.ts';
import type { Problem } from '../model/problem.ts';
import { stemOf, type Words } from '../model/words.ts';
import { searchHelpWords } from '../search/help-words.ts';
import { searchWords } from '../search/index.ts';
import { editWords } from '../site/edits/words.ts';
import { historyWords } from '../site/history/words.ts';
import { similarWords } from '../site/search/similar/words.ts';
import { siteWords } from '../site/words.ts';
import { wordingIn } from '../translations/index.ts';
import { widgetWords } from '../widgets/index.ts';

/** Every word of the interface, by the key under which `site.yaml` can replace it. */
export const interfaceWords: Words = {
  ...defaultNames,
  ...siteWords,
  ...markdownWords,
  ...historyWords,
  ...editWords,
  ...searchWords,
  ...searchHelpWords,
  ...similarWords,
  ...widgetWords,
  ...importWords,
};

const pluralForms = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

/** Every key that a language needs, with its translation or else the English. */
export function wordsIn(language: string): Words {
  const { pluralCategories } = new Intl.PluralRules([language, 'en']).resolvedOptions();
  const forms = pluralForms.filter((form) => pluralCategories.includes(form));
  const { words } = wordingIn(language);
  return Object.fromEntries(
    Object.entries(interfaceWords).flatMap(([key, english]) => {
      const stem = stemOf(key);
      if (stem !== key && key !== `${stem}.other`) return [];
      const keys = stem === key ? [key] : forms.map((form) => `${stem}.${form}`);
      return keys.map((own) => [own, words[own] ?? words[key] ?? interfaceWords[own] ?? english]);
    }),
  );
}

function placeOf(key: string, siteDir: string): Pick<Problem, 'file' | 'line'> {
  const file = ['content/site.yaml', 'content/site.yml'].find((name) =>
    existsSync(join(siteDir, name)),
  );
  if (!file) return { file: 'content/site.yaml', line: 1 };
  const lines = readFileSync(join(siteDir, file), 'utf8').split(/\r\n?|\n/);
  const lineWith = (text: string): number => lines.findIndex((line) => line.includes(text)) + 1;
  return { file, line: lineWith(key) || lineWith(`${key.split('.').at(-1) ?? key}:`) || 1 };
}

export function checkWords(words: Words, siteDir: string): Problem[] {
  const known = new Set(Object.keys(interfaceWords).map(stemOf));
  return Object.keys(words)
    .filter((key) => !known.has(stemOf(key)))
    .map((key) => {
      const near = nearest(key, Object.keys(interfaceWords));
      const wayOut = near ? `Did you mean "${near}"?` : 'Run "responsa words" for the list.';
      const message = `no interface word has the key "${key}". ${wayOut}`;
      return { severity: 'warning', ...placeOf(key, siteDir), message };
    });
}
