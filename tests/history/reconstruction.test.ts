import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tagsDiffHtml, phraseDiffHtml } from '../../src/history/markup/heading-html.ts';
import { firstSourceHtml } from '../../src/history/markup/rows-html.ts';
import { sourceDiff } from '../../src/history/source/source-diff.ts';
import { spansOn } from '../../src/history/text/spans.ts';
import { sourcesIn, viewsOf } from './markup.ts';

const words = [
  'the',
  'a',
  'list',
  'grows',
  'call',
  "isn't",
  'x_1',
  'é',
  'e\u0301',
  '日本',
  'क्षि',
  '한글',
  'שלום',
];
const emoji = ['👩‍👩‍👧', '👩‍💻', '👍🏽', '👍', '🇯🇵', '🇯🇲', '1️⃣', '❤️', '\u0301'];
const signs = ['.', ',', '==', '<', '&amp;', '</div>', '<ins>', '"', '- ', '```', '> ', '$&'];
const blanks = [' ', ' ', ' ', ' ', '  ', '\t', '\u00a0', '\u2028', '\f', '\n', '\n    ', '\n\n'];
const piece = fc.constantFrom(...words, ...words, ...emoji, ...signs, ...blanks);
const paragraph = fc.array(piece, { maxLength: 30, size: 'max' });

/** A text, and the same text after some paragraphs were moved and some words replaced. */
const edit = fc
  .tuple(
    fc.array(paragraph, { maxLength: 8 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.nat(4), fc.array(piece, { maxLength: 5 }))),
  )
  .map(([before, moves, splices]) => {
    const after = before.map((pieces) => [...pieces]);
    for (const [from, to] of moves) after.splice(to % 9, 0, ...after.splice(from % 9, 1));
    for (const [at, start, count, added] of splices) after[at % 9]?.splice(start, count, ...added);
    return [before, after].map((text) => text.map((pieces) => pieces.join('')).join('\n\n'));
  });
const anyText = fc.oneof(
  paragraph.map((pieces) => pieces.join('')),
  fc.string({ unit: 'grapheme' }),
);
const seeded = { seed: 4, numRuns: 1500 };

test('both source views give back the old and the new source', () => {
  fc.assert(
    fc.property(fc.oneof(edit, edit, fc.tuple(anyText, anyText)), ([before, after]) => {
      for (const html of viewsOf(before, after)) expect(sourcesIn(html)).toEqual([before, after]);
    }),
    seeded,
  );
});

test('no mark starts or ends inside what a reader sees as one character', () => {
  const graphemes = new Intl.Segmenter('en');
  fc.assert(
    fc.property(edit, ([before, after]) => {
      for (const { spans } of sourceDiff(before, after).rows) {
        for (const side of ['old', 'new'] as const) {
          const texts = spansOn(side, spans).map(({ text }) => text);
          const split = (text: string) => [...graphemes.segment(text)].map((part) => part.segment);
          expect(texts.flatMap(split)).toEqual(split(texts.join('')));
        }
      }
    }),
    { ...seeded, numRuns: 500 },
  );
});

test('the diffs of titles and of tags give back both sides', () => {
  const tags = fc.uniqueArray(fc.constantFrom('c', 'c++', '<b>', 'tea', 'a&b', '日本'));
  fc.assert(
    fc.property(anyText, anyText, tags, tags, (oldTitle, newTitle, oldTags, newTags) => {
      expect(sourcesIn(phraseDiffHtml(oldTitle, newTitle))).toEqual([oldTitle, newTitle]);
      expect(sourcesIn(tagsDiffHtml(oldTags, newTags))).toEqual([
        oldTags.join(' '),
        newTags.join(' '),
      ]);
    }),
    { ...seeded, numRuns: 300 },
  );
});

test('a first revision has nothing on its old side', () => {
  expect(sourcesIn(firstSourceHtml('\n<b>\r&'))).toEqual(['', '\n<b>\r&']);
});

test('NUL, which HTML cannot hold, shows as the replacement character', () => {
  for (const html of viewsOf('a', 'a\0')) expect(sourcesIn(html)).toEqual(['a', 'a\ufffd']);
});
