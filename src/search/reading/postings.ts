/** Positions within a post, in rising order, by the number of its post. */
export type Postings = ReadonlyMap<number, readonly number[]>;

export function rising(positions: number[]): number[] {
  return positions.sort((a, b) => a - b);
}

export function union(all: readonly Postings[]): Postings {
  if (all.length === 1 && all[0]) return all[0];
  const merged = new Map<number, number[]>();
  for (const postings of all) {
    for (const [post, positions] of postings) {
      merged.set(post, (merged.get(post) ?? []).concat(positions));
    }
  }
  merged.forEach(rising);
  return merged;
}

/** Keeps some of each post's positions, and drops the posts that are left with none. */
export function narrow(
  postings: Postings,
  keep: (positions: readonly number[], post: number) => number[],
): Postings {
  const kept = new Map<number, number[]>();
  for (const [post, positions] of postings) {
    const left = keep(positions, post);
    if (left.length > 0) kept.set(post, left);
  }
  return kept;
}
