import { expect, test } from 'vitest';
import { answer, disagreements } from './jdk/answer.ts';
import { differences } from './jdk/differences.ts';
import { table } from './jdk/table.ts';

test('the library gives the answers recorded from the JDK', () => {
  expect(table.length).toBeGreaterThan(400);
  expect(disagreements(table)).toEqual([]);
});

test.for(differences)('unlike in the JDK, $behaviour', ({ question, java, library, covers }) => {
  expect(answer(question)).toBe(library);
  expect(covers({ question, answer: java })).toBe(true);
});
