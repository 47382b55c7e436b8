import { expect, test } from 'vitest';
import { portionOf } from '../../src/build/shares/portion.ts';

function communityOf(size: number) {
  const threads = new Map(Array.from({ length: size }, (_, n) => [`${n}`, { id: `${n}` }]));
  return { threads, posts: { size: size * 2.5 } };
}

test.each([
  [0, 2, 0],
  [3, 8, 0],
  [5000, 4, 0],
  [40_000, 4, 40],
])('%i threads go into %i shares once each, which index %i shards', (size, count, shards) => {
  const community = communityOf(size);
  const portions = Array.from({ length: count }, (_, n) =>
    portionOf(community, { number: n + 1, count }),
  );
  const ids = portions.flatMap(({ threads }) => threads.map(({ id }) => Number(id)));
  expect(ids.sort((a, b) => a - b)).toEqual([...Array(size).keys()]);
  expect(portions.flatMap(({ indexed }) => indexed).sort((a, b) => a - b)).toEqual([
    ...Array(shards).keys(),
  ]);
  for (const { threads } of portions) expect(threads.length).toBeLessThan(3 + (1.1 * size) / count);
});
