import { depthChange, TexError, type Token } from './tokens.ts';

const mathLimits = {
  /** Characters of one formula, as typed and with its macros expanded. */
  length: 20_000,
  /** Groups, brackets and environments within each other. */
  depth: 50,
  /** Characters of all formulas of one post, with their macros expanded. */
  total: 300_000,
} as const;

/** How many tokens the macros of a post may make, given the length of its formulas. */
export function tokenBudget(characters: number): number {
  return Math.min(10_000 + 20 * characters, mathLimits.total);
}

export function checkLength(length: number): void {
  if (length > mathLimits.length) throw new TexError(`it is over ${mathLimits.length} characters`);
}

export function checkDepth(tokens: readonly Token[]): void {
  let depth = 0;
  for (const token of tokens) {
    depth = Math.max(0, depth + depthChange(token));
    if (depth > mathLimits.depth) throw new TexError(`it is nested over ${mathLimits.depth} deep`);
  }
}

/** Even `$x$` makes as much markup as this many characters of a longer formula. */
const costOfAny = 10;

/** Returns a check that adds up the lengths of a post's formulas. */
export function totalCheck(): (length: number) => void {
  let total = 0;
  return (length) => {
    total += length + costOfAny;
    if (total > mathLimits.total) {
      throw new TexError(`the post has over ${mathLimits.total} characters of TeX`);
    }
  };
}
