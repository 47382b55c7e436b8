import type { Amounts, Chronology } from '../api.ts';
import { DateTimeException } from '../errors.ts';
import { type ChronoUnit, unitOf } from '../fields/chrono-unit.ts';
import { checkInteger } from '../integers.ts';
import { PeriodValue } from './period.ts';

/** A move along the time line, made in this order. The day is cut to its month's length only once. */
export interface Shift {
  eras: number;
  years: number;
  months: number;
  days: number;
  nanos: bigint;
}

export function shiftOf(
  amounts: Amounts<ChronoUnit>,
  sign: 1 | -1,
  chronology: Chronology,
  supported: readonly ChronoUnit[],
): Shift {
  const shift = { eras: 0, years: 0, months: 0, days: 0, nanos: 0n };
  for (const [unit, given] of entriesOf(amounts, chronology)) {
    const { measure, size } = unitOf(unit, supported);
    const amount = sign * checkInteger(given ?? 0, unit);
    if (measure === 'nanos') shift.nanos += BigInt(amount) * BigInt(size);
    else shift[measure] += amount * size;
  }
  return shift;
}

function entriesOf(
  amounts: Amounts<ChronoUnit>,
  chronology: Chronology,
): [string, number | undefined][] {
  if (amounts instanceof PeriodValue) {
    return amounts.checkChronology(chronology).units.map((unit) => [unit, amounts[unit]]);
  }
  const entries = Object.entries(amounts as Record<string, number | undefined>);
  if (entries.length > 0) return entries;
  // Otherwise a Temporal.Duration, whose parts are not its own keys, would add nothing.
  throw new DateTimeException('No amount is given. Write one such as { days: 1 }.');
}
