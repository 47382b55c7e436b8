import type { Effort } from '../text/effort.ts';
import type { Match } from '../text/matches.ts';
import { wordsOf } from '../text/tokens.ts';

/** The places of two texts that are alike, and how much: 1 is the most. */
export interface Likeness {
  readonly match: Match;
  readonly share: number;
}

function vocabularyOf(text: string): Set<string> {
  return new Set(wordsOf(text.toLowerCase()));
}

/** Dice's coefficient. */
function shareOf(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return shared && (2 * shared) / (a.size + b.size);
}

function equalTexts(before: readonly string[], after: readonly string[]): Likeness[] {
  const places = new Map<string, number[]>();
  for (const [index, text] of [...after.entries()].reverse()) {
    const found = places.get(text);
    if (found) found.push(index);
    else places.set(text, [index]);
  }
  return before.flatMap((text, i) => {
    const j = places.get(text)?.pop();
    return j === undefined ? [] : [{ match: [i, j] as const, share: 1 }];
  });
}

function similarTexts(
  before: readonly string[],
  after: readonly string[],
  leastShare: number,
  effort: Effort,
): Likeness[] {
  const [left, right] = [before.map(vocabularyOf), after.map(vocabularyOf)];
  const steps = right.length * left.reduce((sum, { size }) => sum + size, 0);
  // What is paired must still be compared, so this may not take all that is left.
  if (steps > effort.steps / 2) return [];
  effort.spend(steps);
  const found: Likeness[] = [];
  for (const [i, a] of left.entries()) {
    if (a.size === 0) continue;
    for (const [j, b] of right.entries()) {
      const share = shareOf(a, b);
      if (share >= leastShare) found.push({ match: [i, j], share });
    }
  }
  return found.sort((a, b) => b.share - a.share);
}

/**
 * Gives each old text the new text most like it, wherever that stands, and lists the pairs in the
 * old order. Where comparing all with all takes more than `effort`, only equal texts are paired.
 */
export function pairAlike(
  before: readonly string[],
  after: readonly string[],
  leastShare: number,
  effort: Effort,
): Likeness[] {
  if (before.length === 0 || after.length === 0) return [];
  const candidates = equalTexts(before, after).concat(
    similarTexts(before, after, leastShare, effort),
  );
  const [oldTaken, newTaken] = [new Set<number>(), new Set<number>()];
  const pairs: Likeness[] = [];
  for (const candidate of candidates) {
    const [i, j] = candidate.match;
    if (oldTaken.has(i) || newTaken.has(j)) continue;
    oldTaken.add(i);
    newTaken.add(j);
    pairs.push(candidate);
  }
  return pairs.sort((a, b) => a.match[0] - b.match[0]);
}

/** The most pairs that can stay without crossing each other. `pairs` are in the old order. */
export function uncrossed<Pair extends { readonly match: Match }>(pairs: readonly Pair[]): Pair[] {
  interface Chain {
    readonly pair: Pair;
    readonly rest: Chain | undefined;
  }
  // Patience sorting: `chains[n]` is the chain of n + 1 pairs that ends soonest on the new side.
  const chains: Chain[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, chains.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((chains[middle]?.pair.match[1] ?? 0) < pair.match[1]) low = middle + 1;
      else high = middle;
    }
    chains[low] = { pair, rest: chains[low - 1] };
  }
  const longest: Pair[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) longest.push(chain.pair);
  return longest.reverse();
}
