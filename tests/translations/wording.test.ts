import { expect, test } from 'vitest';
import { wordsIn } from '../../src/build/interface-words.ts';
import { formatDay } from '../../src/site/data/parts/dates.ts';
import { meterOf, signed } from '../../src/site/data/parts/votes.ts';
import { siteSpeaker } from '../../src/site/words.ts';
import { translationTagOf, wordingIn } from '../../src/translations/index.ts';

test.each([
  ['ja', 'ja'],
  ['ja-u-ca-japanese', 'ja'],
  ['de-CH', 'de'],
  ['pt-BR', 'pt'],
  ['pt-PT', 'pt'],
  ['es-419', 'es'],
  ['iw', 'he'],
  ['zh', 'zh-Hans'],
  ['zh-CN', 'zh-Hans'],
  ['zh-SG', 'zh-Hans'],
  ['zh-Hans-HK', 'zh-Hans'],
  ['zh-TW', 'zh-Hant'],
  ['zh-HK', 'zh-Hant'],
  ['zh-MO', 'zh-Hant'],
  ['en-GB', undefined],
  ['th', undefined],
  ['qaa', undefined],
])('%s is served by %s', (language, tag) => {
  expect(translationTagOf(language)).toBe(tag);
});

function answers(language: string, counts: number[], own = {}) {
  const say = siteSpeaker(wordingIn(language, own));
  return counts.map((count) => say('post.answers', { count }));
}

test.each([
  ['ru', [1, 2, 5, 21], ['1 ответ', '2 ответа', '5 ответов', '21 ответ']],
  ['ar', [1, 2, 3, 11], ['إجابة واحدة', 'إجابتان', '3 إجابات', '11 إجابة']],
  ['ar-EG', [3], ['٣ إجابات']],
  ['fr', [0, 2, 1e6], ['0 réponse', '2 réponses', '1\u202f000\u202f000 de réponses']],
  ['de', [1, 1200], ['1 Antwort', '1.200 Antworten']],
  ['ja', [1], ['1 件の回答']],
  ['it', [1, 2], ['1 answer', '2 answers']],
])('%s counts by its plural rules, in its digits', (language, counts, texts) => {
  expect(answers(language, counts)).toEqual(texts);
});

test("a site's own word wins, and its `other` form serves every count", () => {
  expect(answers('ru', [1, 2], { 'post.answers.one': 'один' })).toEqual(['один', '2 ответа']);
  expect(answers('ru', [1, 2], { 'post.answers.other': '№{count}' })).toEqual(['№1', '№2']);
  expect(answers('ru', [1, 2], { 'post.answers': '№{count}' })).toEqual(['№1', '№2']);
});

test('numbers that count nothing have the digits of the language, and no separators', () => {
  expect(siteSpeaker(wordingIn('de'))('pages.number', { number: 1200 })).toBe('Seite 1200');
  expect([12, 0, -3].map((votes) => signed(votes, 'fa'))).toEqual(['+۱۲', '۰', '−۳']);
  expect(meterOf({ up: 1, down: 0 }, wordingIn('de')).label).toBe(
    'Bewertung 0,60: 1 dafür, 0 dagegen',
  );
});

test.each([
  ['ja', '2024/03/02'],
  ['ja-u-ca-japanese', '令和6年3月2日'],
  ['fa', '۱۲ اسفند ۱۴۰۲'],
])('%s dates a post %s', (language, text) => {
  expect(formatDay('2024-03-02T10:15:00Z', language)).toBe(text);
});

test('a new translation starts from English, with the plural forms of its language', () => {
  const forms = Object.entries(wordsIn('pl')).filter(([key]) => key.startsWith('poll.votes'));
  expect(forms).toEqual([
    ['poll.votes.one', '{count} vote'],
    ['poll.votes.few', '{count} votes'],
    ['poll.votes.many', '{count} votes'],
    ['poll.votes.other', '{count} votes'],
  ]);
});
