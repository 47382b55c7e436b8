import { boundsOf, comparisons, turnedRound, type Bound, type Extent } from './comparison.ts';
import { postsWhere, type Description, type Qualifier } from './qualifier.ts';

const day = 86_400;
const unitSeconds = new Map(
  Object.entries({ s: 1, m: 60, h: 3600, d: day, w: 7 * day, mo: 30 * day, y: 365 * day }),
);

interface TimeBound extends Bound, Extent {
  /** Whether it bounds a post's age, rather than its date. */
  readonly byAge: boolean;
}

function ageExtent({ operator, operand }: Bound): Extent | null {
  const [, count, unitName = ''] = /^(\d+(?:\.\d+)?)([a-z]+)$/.exec(operand) ?? [];
  const unit = unitSeconds.get(unitName);
  if (unit === undefined) return null;
  const first = Number(count) * unit;
  // As with people, what is two years old stays so until it is three.
  return { first, last: operator === '=' ? first + unit - 1 : first };
}

function dateExtent({ operand }: Bound): Extent | null {
  const parts = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/.exec(operand);
  if (!parts) return null;
  const [year, month, date] = [Number(parts[1]), Number(parts[2] ?? 1) - 1, Number(parts[3] ?? 1)];
  const start = new Date(Date.UTC(year, month, date));
  if (start.getUTCMonth() !== month || start.getUTCFullYear() !== year) return null;
  const next = parts[3]
    ? Date.UTC(year, month, date + 1)
    : Date.UTC(year, month + (parts[2] ? 1 : 12));
  return { first: start.getTime() / 1000, last: next / 1000 - 1 };
}

function timeBounds(value: string): TimeBound[] | null {
  const bounds = boundsOf(value, /[a-z]/.test(value) ? '<=' : '=').map((bound) => {
    const age = ageExtent(bound);
    const extent = age ?? dateExtent(bound);
    return extent && { ...bound, ...extent, byAge: age !== null };
  });
  if (!bounds.every((bound) => bound !== null)) return null;
  return new Set(bounds.map(({ byAge }) => byAge)).size === 1 ? bounds : null;
}

export function dateQualifier({
  name,
  examples,
  fact,
}: Description<'created' | 'edited'>): Qualifier {
  return {
    name,
    examples,
    fact,
    async select(value, { index, say, now }) {
      const bounds = timeBounds(value.toLowerCase());
      if (!bounds) return { reason: say('search.notice.date', { name, value }) };
      const [from, to] = bounds;
      if (from && to && from.first > to.last) {
        const reason = say('search.notice.range', { name, value });
        return { reason, instead: `${name}:${turnedRound(bounds)}` };
      }
      const present = Math.floor(now / 1000);
      return postsWhere(
        index,
        fact,
        (time) =>
          time !== null &&
          bounds.every((bound) =>
            comparisons[bound.operator](bound.byAge ? present - time : time, bound),
          ),
      );
    },
  };
}
