import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceDiff } from '../../src/history/source/source-diff.ts';
import { wordCounts } from '../../src/history/summary/word-counts.ts';
import { sourcesIn, viewsOf } from './markup.ts';

/** About 100 kB of words drawn from a vocabulary of 400. */
function noise(seed: number, separator: string) {
  return fc
    .sample(fc.noBias(fc.nat(399)), { seed, numRuns: 20_000 })
    .map((word, index) => `w${word}${index % 50 === 49 ? separator : ' '}`)
    .join('')
    .trim();
}

test.each([
  ['paragraphs', '\n\n'],
  ['one line', ' '],
])('two unrelated texts of 100 kB, as %s, fall back to lines and stay exact', (_, separator) => {
  const [before, after] = [noise(1, separator), noise(2, separator)];
  const { rows, byLine } = sourceDiff(before, after);
  expect(byLine).toBe(true);
  expect(rows.map(({ kind }) => kind)).toEqual(['removed', 'added']);
  for (const html of viewsOf(before, after)) expect(sourcesIn(html)).toEqual([before, after]);
});

test('a long text with a small edit in every paragraph is still compared by word', () => {
  const text = (first: string, second: string) =>
    Array.from(
      { length: 1500 },
      (_, n) => `Step ${n} takes the ${first} pot to the ${second} shelf.`,
    );
  const { rows, byLine } = sourceDiff(
    text('red', 'top').join('\n\n'),
    text('top', 'red').join('\n\n'),
  );
  expect(byLine).toBe(false);
  expect(wordCounts(rows)).toEqual({ added: 3000, removed: 3000 });
});

test.each([
  ['one word', 'é'.repeat(1_000_000)],
  ['one run of spaces', `a${' '.repeat(1_000_000)}b`],
  ['one sign repeated', '`'.repeat(200_000)],
  ['one line repeated', 'a\n'.repeat(200_000)],
])('a text that is %s does not overflow anything', (_, text) => {
  expect(sourceDiff(`old ${text} end`, `new ${text} stop`).rows.length).toBeGreaterThan(0);
});
