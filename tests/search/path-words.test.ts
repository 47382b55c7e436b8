import { expect, test } from 'vitest';
import { wordsOfPath } from '../../src/site/search/similar/path-words.ts';

test.each([
  ['/qa/questions/7/why-is-it-blue.html', 'why is it blue'],
  ['/qa/old/what_is_a_qubit/', 'what is a qubit'],
  ['/qa/python/list-sorting', 'python list sorting'],
  ['/qa/tags/th%C3%A9/page/2/', 'thé'],
  ['/elsewhere/100%', 'elsewhere 100%'],
  ['/qa/posts/7/', ''],
])('%s is about "%s"', (path, words) => {
  expect(wordsOfPath(path, '/qa/')).toBe(words);
});
