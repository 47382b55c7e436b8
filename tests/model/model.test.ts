import fc from 'fast-check';
import { expect, test } from 'vitest';
import { originRules } from '../../src/model/old-paths.ts';
import { followRules } from '../../src/model/redirects.ts';
import { slugOf } from '../../src/model/slug.ts';
import { scoreOf } from '../../src/model/votes.ts';
import { speaker } from '../../src/model/words.ts';

test("the score is Codidact's", () => {
  expect(scoreOf({ up: 0, down: 0 })).toBe(0.5);
  expect(scoreOf({ up: 9, down: 0 })).toBeCloseTo(0.846, 3);
});

test('different names have different slugs, and each is a safe folder name', () => {
  const unit = fc.constantFrom(...'ac.+#~/\\ %?:é水', 'plus', 'dot', 'con', '2f');
  const names = fc.uniqueArray(fc.string({ unit, minLength: 1, maxLength: 150, size: 'small' }), {
    minLength: 20,
  });
  fc.assert(
    fc.property(names, (all) => {
      const slugs = all.map(slugOf);
      expect(new Set(slugs).size).toBe(all.length);
      for (const slug of slugs) expect(slug).not.toMatch(/^\.|[. ]$|[/\\%?#:]|^con$/);
    }),
    { seed: 1 },
  );
});

test('a very long name still fits a file system', () => {
  expect(Buffer.byteLength(slugOf('水'.repeat(300)))).toBeLessThan(255);
  expect(slugOf('水'.repeat(300))).not.toBe(slugOf('水'.repeat(301)));
});

test("a site's words take its language's plural forms, and ours fill the gaps", () => {
  const defaults = { 'cats.one': '{count} cat', 'cats.other': '{count} cats', dog: 'Dog' };
  const say = speaker(defaults, { language: 'pl', words: { 'cats.few': '{count} koty' } });
  expect([say('cats', { count: 2 }), say('cats', { count: 1 }), say('dog')]).toEqual([
    '2 koty',
    '1 cat',
    'Dog',
  ]);
});

test.each([
  ['/qa/questions/12/a-title/', '/qa/posts/12/'],
  ['/qa/questions/12/a-title/34', '/qa/posts/34/'],
  ['/qa/questions/tagged/ale', '/qa/tags/ale/'],
  ['/qa/a/34/5', '/qa/posts/34/'],
  ['/qa/q/12', '/qa/posts/12/'],
  ['/q/12', null],
])("the origin's %s leads to %s", (from, to) => {
  expect(followRules(originRules('/qa/'), from)).toBe(to);
});
