import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokensOf, wordsOf } from '../../src/history/text/tokens.ts';

const asciiLine = fc.oneof(
  fc.string({ unit: 'binary-ascii' }).map((text) => text.replaceAll('\n', ' ')),
  fc.string({ unit: fc.constantFrom('a', '1', '_', "'", '.', ' ', '#') }),
);

test('a line of ASCII is split as it would be beside other characters', () => {
  const split = (text: string) => tokensOf([{ text, code: false }]);
  fc.assert(
    fc.property(asciiLine, (line) => {
      expect(wordsOf(line)).toEqual(wordsOf(`${line} é`).slice(0, -1));
      expect(split(line)).toEqual(split(`${line} é`).slice(0, -1));
    }),
    { seed: 1, numRuns: 500 },
  );
});
