import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { costOf } from './cost.ts';
import { follow } from './follow.ts';
import { comment, discussion, edited, times } from './repository.ts';

test('the test server charges for nested lists', () => {
  const query = '{ a(first: 100) { nodes { b(first: 50) { nodes { c(first: 60) { id } } } } } }';
  expect(costOf(parse(query), {})).toEqual({ points: 51, nodes: 305_100 });
});

test("1,000 discussions with 5,000 comments fit in an hour's points, and a quick sync in 5", async () => {
  const comments = () => [
    ...times(4, () => comment('Perhaps.')),
    comment('', { ...edited('No.', 'Yes.'), replies: times(2, () => comment('Thanks.')) }),
  ];
  const run = await follow(times(1000, (number) => discussion(number, { comments: comments() })));
  const { written } = await run.import();
  expect([written.get('answers'), written.get('comments')]).toEqual([5000, 2000]);
  expect(run.github.points).toBeLessThanOrEqual(1000);

  run.github.points = 0;
  expect((await run.sync()).changes()).toBe('No thread changed.');
  expect(run.github.points).toBeLessThanOrEqual(5);
}, 120_000);
