/** The start of what a stable sort would give, without the cost of sorting the rest. */
export function firstInOrder<Item>(
  items: Iterable<Item>,
  order: (a: Item, b: Item) => number,
  count: number,
): Item[] {
  let first: Item[] = [];
  let last: Item | undefined;
  for (const item of items) {
    if (last !== undefined && order(item, last) >= 0) continue;
    if (first.push(item) < 4 * count) continue;
    first = first.sort(order).slice(0, count);
    last = first.at(-1);
  }
  return first.sort(order).slice(0, count);
}
