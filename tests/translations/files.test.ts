import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { interfaceWords, wordsIn } from '../../src/build/interface-words.ts';
import { stemOf, type Words } from '../../src/model/words.ts';
import { translatedLanguages } from '../../src/translations/index.ts';

const englishOf = (key: string) => interfaceWords[key] ?? interfaceWords[`${stemOf(key)}.other`];
const placeholdersOf = (text = '') => [...new Set(text.match(/\{[^{}]*\}|[{}]/g))].sort();

/** What a reader must type as it stands: `user:`, `<1w`, `0..1`. */
const syntaxOf = (text = '') => text.match(/\b[a-z_]+:\w+|[<>]=?\d\w*|-?\w\.\.\w|\buser:/g) ?? [];

test('no translation has gone', () => {
  const shipped = 'ar de es fa fr he ja ko pt ru uk zh-Hans zh-Hant'.split(' ');
  expect(translatedLanguages).toEqual(expect.arrayContaining(shipped));
});

describe.each(translatedLanguages)('%s', (language) => {
  const file = new URL(`../../src/translations/${language}.json`, import.meta.url);
  const words = JSON.parse(readFileSync(file, 'utf8')) as Words;
  const rules = new Intl.PluralRules(language);
  const countsByForm = Map.groupBy(Array(200).keys(), (count) => rules.select(count) as string);

  test('has every key and every plural form of its language, and no other', () => {
    expect(Object.keys(words).sort()).toEqual(Object.keys(wordsIn(language)).sort());
    expect(Object.keys(words).filter((key) => words[key] === '')).toEqual([]);
  });

  test('keeps every placeholder, but may spell out a form that is for one number', () => {
    for (const [key, text] of Object.entries(words)) {
      const isOneNumber = countsByForm.get(key.slice(stemOf(key).length + 1))?.length === 1;
      const found = placeholdersOf(isOneNumber ? `${text} {count}` : text);
      expect(found, key).toEqual(placeholdersOf(englishOf(key)));
    }
  });

  test('keeps the syntax of queries', () => {
    for (const [key, text] of Object.entries(words).filter(([key]) => key.startsWith('search.'))) {
      for (const syntax of syntaxOf(englishOf(key))) expect(text, key).toContain(syntax);
    }
  });

  test('has no English sentence', () => {
    const isSentence = (text: string) => /(?:\b[a-z]+ ){2}[a-z]/i.test(text);
    const same = Object.entries(words).filter(([key, text]) => text === englishOf(key));
    expect(same.filter(([, text]) => isSentence(text))).toEqual([]);
  });

  test('closes each isolate that it opens', () => {
    for (const [key, text] of Object.entries(words)) {
      expect(text.replace(/\u2066[^\u2066\u2069]+\u2069/g, ''), key).not.toMatch(/[\u2066-\u2069]/);
    }
  });
});
