import { expect, test } from 'vitest';
import { fold } from '../../src/history/source/folding.ts';
import { sourceDiff } from '../../src/history/source/source-diff.ts';

const lines = (count: number) => Array.from({ length: count }, (_, n) => `line ${n}`).join('\n');
const shapeOf = (before: string, after: string) =>
  fold(sourceDiff(before, after).rows).map(({ kind, foldedLines }) => foldedLines ?? kind);

test('a long unchanged stretch folds, but for three lines beside each change', () => {
  expect(shapeOf(`a 1\n${lines(20)}\nz 1`, `a 2\n${lines(20)}\nz 2`)).toEqual([
    'edited',
    'same',
    14,
    'same',
    'edited',
  ]);
});

test('the start and the end of a text need no context', () => {
  const text = (middle: string) => `${lines(10)}\n${middle}\n${lines(12)}`;
  expect(shapeOf(text('a 1'), text('a 2'))).toEqual([7, 'same', 'edited', 'same', 9]);
});

test('a short stretch stays open', () => {
  expect(shapeOf(`a 1\n${lines(8)}\nz 1`, `a 2\n${lines(8)}\nz 2`)).toEqual([
    'edited',
    'same',
    'edited',
  ]);
});

test('a text that did not change folds whole', () => {
  expect(shapeOf('same', 'same')).toEqual([1]);
});
