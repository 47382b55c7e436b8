import { expect, test } from 'vitest';
import { linesOf } from '../../src/history/text/lines.ts';

const codeIn = (source: string) => linesOf(source).flatMap(({ text, code }) => (code ? text : []));

test('a fence that is left open in a list item ends with the item', () => {
  expect(codeIn('- ```\n  make\n- Next\n\nText')).toEqual(['- ```', '  make']);
});

test('code within a line opens no fence, however many backticks it has', () => {
  const ticks = '`'.repeat(500_000);
  expect(codeIn(`- ${ticks}${'x'.repeat(500_000)}${ticks}\n  Text`)).toEqual([]);
});
