import { AbstractChronology } from '../abstract-chronology.ts';
import { intlEra } from '../era.ts';
import { ValueRange } from '../fields/value-range.ts';
import { floorDiv } from '../integers.ts';

export const PersianEra = {
  AP: intlEra('persian', { value: 1, name: 'AP', start: '0622-03-21' }),
} as const;

const firstEpochDay = -492_268;

/** Eight years in 33 are leap years. The equinox moves the leap day of 1502 to 1503. */
function leapDaysBefore(year: number): number {
  return floorDiv(8 * year + 21, 33) - Number(year === 1503);
}

/** Six months of 31 days come first, then those of 30. */
function startOfMonth(year: number, month: number): number {
  const days = 30 * (month - 1) + Math.min(month - 1, 6);
  return firstEpochDay + 365 * (year - 1) + leapDaysBefore(year) + days;
}

/** The Solar Hijri calendar of Iran, whose year begins at the March equinox. */
export class PersianChronology extends AbstractChronology {
  static readonly INSTANCE = new PersianChronology({
    id: 'Persian',
    calendarType: 'persian',
    eras: Object.values(PersianEra),
    rules: {
      minYear: 1,
      // From here on, the 33-year rule misses the equinox again and again.
      maxYear: 1600,
      isLeapYear: (year) => leapDaysBefore(year + 1) > leapDaysBefore(year),
      startOfMonth,
    },
    ranges: { alignedWeekOfMonth: ValueRange.of(1, 5), dayOfMonth: ValueRange.of(1, 29, 31) },
    intl: { calendar: 'persian', locale: 'fa' },
  });
}
