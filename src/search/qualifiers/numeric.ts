import type { Facts } from '../format/facts.ts';
import { boundsOf, comparisons, turnedRound, type Operator } from './comparison.ts';
import { postsWhere, type Description, type Qualifier } from './qualifier.ts';

/** The numbers that a qualifier takes. */
export interface Domain {
  readonly holds: (number: number) => boolean;
  readonly reason: 'search.notice.count' | 'search.notice.integer' | 'search.notice.score';
  /** What a value outside it may have meant. */
  readonly instead?: (value: string, numbers: readonly number[]) => string | undefined;
}

export const counts: Domain = {
  holds: (number) => Number.isInteger(number) && number >= 0,
  reason: 'search.notice.count',
};

export const integers: Domain = { holds: Number.isInteger, reason: 'search.notice.integer' };

export const scores: Domain = {
  holds: (number) => number >= 0 && number <= 1,
  reason: 'search.notice.score',
  instead: (value, numbers) => (numbers.every(Number.isInteger) ? `votes:${value}` : undefined),
};

interface Numeric<Fact extends keyof Facts> extends Description<Fact> {
  readonly read: (fact: Facts[Fact]) => number | null;
  /** What a value without an operator means. */
  readonly bare: Operator;
  readonly domain: Domain;
}

function numberOf(operand: string): number {
  return /^[+-]?(?:\d+|\d*\.\d+)$/.test(operand) ? Number(operand) : NaN;
}

export function numericQualifier<Fact extends keyof Facts>(description: Numeric<Fact>): Qualifier {
  const { name, examples, fact, read, bare, domain } = description;
  return {
    name,
    examples,
    fact,
    async select(value, { index, say }) {
      const bounds = boundsOf(value, bare).map((bound) => {
        const number = numberOf(bound.operand);
        return { ...bound, first: number, last: number };
      });
      const numbers = bounds.map(({ first }) => first);
      if (!numbers.every(domain.holds)) {
        const reason = say(domain.reason, { name, value });
        return { reason, instead: domain.instead?.(value, numbers) };
      }
      const [from, to] = bounds;
      if (from && to && from.first > to.first) {
        const reason = say('search.notice.range', { name, value });
        return { reason, instead: `${name}:${turnedRound(bounds)}` };
      }
      return postsWhere(index, fact, (known) => {
        const number = read(known);
        return (
          number !== null && bounds.every((bound) => comparisons[bound.operator](number, bound))
        );
      });
    },
  };
}
