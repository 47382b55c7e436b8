import { expect, test } from 'vitest';
import { excerptOf } from '../../src/search/matching/excerpt.ts';
import { plainText } from '../../src/search/matching/marked-text.ts';

test('an excerpt does not start within the first word', () => {
  const text = `Installing the kettle ${'and more '.repeat(20)}`;
  const start = text.indexOf('kettle');
  const scan = () => [{ start, end: start + 6, term: 0 }];
  const excerpt = excerptOf({ text }, { scan, length: 60, importanceOf: () => 1 });
  expect(plainText(excerpt)).toMatch(/^Installing the kettle/);
});
