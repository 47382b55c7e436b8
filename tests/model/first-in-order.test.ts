import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstInOrder } from '../../src/model/first-in-order.ts';

test('gives the start of a stable sort', () => {
  const ranks = fc.array(fc.nat(9), { maxLength: 200, size: 'max' });
  const property = fc.property(ranks, fc.nat(12), (values, count) => {
    const items = values.map((rank, place) => ({ rank, place }));
    const order = (a: { rank: number }, b: { rank: number }) => a.rank - b.rank;
    expect(firstInOrder(items, order, count)).toEqual(items.toSorted(order).slice(0, count));
  });
  fc.assert(property, { seed: 21 });
});
