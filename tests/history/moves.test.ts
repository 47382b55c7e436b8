import { expect, test } from 'vitest';
import { sourceDiff } from '../../src/history/source/source-diff.ts';
import { wordCounts } from '../../src/history/summary/word-counts.ts';
import { sketch } from './markup.ts';

const tea = 'Green tea wants water well below the boil.';
const coffee = 'Coffee beans keep longest in a closed jar.';
const cocoa = 'Cocoa dissolves once you stir it into a paste.';
const milk = 'Warm milk froths better than cold milk does.';
const text = (...paragraphs: string[]) => paragraphs.join('\n\n');

test('a moved paragraph shows as moved, and counts no words', () => {
  const [before, after] = [text(tea, coffee, cocoa), text(coffee, cocoa, tea)];
  expect(sketch(before, after)).toBe(`<1 ${tea}\n\n${coffee}\n\n${cocoa}\n>1 \n${tea}`);
  expect(wordCounts(sourceDiff(before, after).rows)).toEqual({ added: 0, removed: 0 });
});

test('an edit inside a moved paragraph is marked at both ends', () => {
  const diff = sketch(text(tea, coffee, cocoa), text(coffee, cocoa, tea.replace('Green', 'White')));
  expect(diff).toContain('<1 [-Green-] tea wants');
  expect(diff).toContain('>1 \n{+White+} tea wants');
});

test('two edited paragraphs that change places are a move and an edit', () => {
  const after = text(coffee.replace('jar', 'tin'), tea.replace('Green', 'White'));
  const { rows } = sourceDiff(text(tea, coffee), after);
  expect(rows.filter(({ move }) => move === 1)).toHaveLength(2);
  expect(wordCounts(rows)).toEqual({ added: 2, removed: 2 });
});

test('a paragraph beside a move is still compared by word', () => {
  const after = text(coffee.replace('jar', 'tin'), cocoa, milk, tea);
  expect(sketch(text(tea, coffee, cocoa, milk), after)).toContain('closed [-jar-]{+tin+}.');
});

test('a section that moves whole is one move', () => {
  const before = text('## Making tea', tea, coffee, cocoa, milk);
  const { rows } = sourceDiff(before, text(coffee, cocoa, milk, '## Making tea', tea));
  expect(rows.map(({ move }) => move)).toEqual([1, undefined, 1]);
});

test('a list item can move', () => {
  const list = (...items: string[]) => items.map((item) => `- ${item}`).join('\n');
  expect(sketch(list(tea, coffee, cocoa), list(coffee, cocoa, tea))).toBe(
    `<1 - ${tea}\n${list(coffee, cocoa)}\n>1 - ${tea}`,
  );
});

test('an unrelated paragraph elsewhere is no move', () => {
  expect(sketch(text(tea, coffee), text(coffee, milk))).toBe(
    `[-${tea}\n-]\n${coffee}\n{+\n${milk}+}`,
  );
});
