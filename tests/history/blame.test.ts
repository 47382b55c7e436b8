import { expect, test } from 'vitest';
import { blame } from '../../src/history/blame.ts';

const formatted = (body: string) => ({ body, formatting: true });
const blameOf = (sources) =>
  blame(sources.map((body) => (body.formatting ? body : { body, formatting: false })));
const originsOf = (...sources) => blameOf(sources).map(({ origin }) => origin);

test('each paragraph belongs to the revision that last changed it', () => {
  expect(originsOf('A\n\nB', 'A\n\nB!', 'A\n\nB!\n\nC')).toEqual([0, 1, 2]);
});

test('moving a paragraph does not change it', () => {
  expect(originsOf('A\n\nB\n\nC', 'C\n\nA\n\nB')).toEqual([0, 0, 0]);
});

test('a second copy of a paragraph is new, and the first is not', () => {
  expect(originsOf('A\n\nNote', 'Note\n\nA\n\nNote')).toEqual([1, 0, 0]);
});

test('a paragraph that was removed and restored belongs to the restoring revision', () => {
  expect(originsOf('A\n\nB', 'A', 'A\n\nB')).toEqual([0, 2]);
});

test('a fenced block is one paragraph, though it has empty lines', () => {
  expect(blameOf(['```\na\n\nb\n```\n\nText', '```\na\n\nc\n```\n\nText'])).toEqual([
    { text: '```\na\n\nc\n```', origin: 1 },
    { text: 'Text', origin: 0 },
  ]);
});

test.each([
  ['opens a numbered item', '1. ```sh\n   make\n\n   make test\n   ```'],
  ['opens an item in a quote', '> - ~~~\n>   make\n>   ~~~'],
  ['is left open in a quote', '> ```\n> make'],
])('the paragraphs after a fence that %s are told apart', (_, block) => {
  expect(blameOf([`${block}\n\nA\n\nB`, `${block}\n\nA\n\nB!`])).toEqual([
    { text: block, origin: 0 },
    { text: 'A', origin: 0 },
    { text: 'B!', origin: 1 },
  ]);
});

test('blame passes through formatting, also where it splits a paragraph, but not for new words', () => {
  const written = [
    '# Tea\n* green',
    '# Tea\n* green\n\nBoil  it',
    '# Tea\n* green\n\nBoil  it\n\n*Pour*',
  ];
  const reformatted = '# Tea\n\n- green\n\nBoil it\n\n_Pour_\n\nEnjoy';
  expect(originsOf(...written, formatted(reformatted))).toEqual([0, 0, 1, 2, 3]);
});
