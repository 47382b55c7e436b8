/** A part of a text, perhaps with more about it. */
export type Stretch = readonly [start: number, end: number, ...more: unknown[]];

/** The nodes for a whole text: for each stretch, which are in order, and for what lies around them. */
export function nodesAlong<Own extends Stretch, Node>(
  stretches: readonly Own[],
  within: (stretch: Own) => Node,
  around: (start: number, end: number) => Node[],
): Node[] {
  const nodes: Node[] = [];
  let done = 0;
  for (const stretch of stretches) {
    nodes.push(...around(done, stretch[0]), within(stretch));
    done = stretch[1];
  }
  return [...nodes, ...around(done, Infinity)];
}
