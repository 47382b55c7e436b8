import type { CalendarRules } from '../day-count.ts';
import { floorDiv } from '../integers.ts';

// Counted here, not by Temporal, whose years end at 275,760 and which has no Julian calendar.

export const maxIsoYear = 999_999_999;

/** The twelve Roman months under some leap rule, given as the leap days from year 1 to a year. */
function romanMonths(
  firstEpochDay: number,
  leapDaysThrough: (year: number) => number,
): Omit<CalendarRules, 'minYear' | 'maxYear'> {
  return {
    isLeapYear: (year) => leapDaysThrough(year) > leapDaysThrough(year - 1),
    startOfMonth: (year, month) => {
      // From March on, five months take 153 days, and this year's leap day lies behind.
      const days = month > 2 ? 59 + floorDiv(153 * (month - 3) + 2, 5) : 31 * (month - 1);
      return firstEpochDay + 365 * (year - 1) + leapDaysThrough(month > 2 ? year : year - 1) + days;
    },
  };
}

export const gregorianRules: CalendarRules = {
  minYear: -maxIsoYear,
  maxYear: maxIsoYear,
  ...romanMonths(-719_162, (year) => floorDiv(year, 4) - floorDiv(year, 100) + floorDiv(year, 400)),
};

export const julianRules: CalendarRules = {
  minYear: -999_999,
  maxYear: 999_999,
  ...romanMonths(-719_164, (year) => floorDiv(year, 4)),
};

/** The Gregorian calendar with its years numbered so that year 1 is the given ISO year. */
export function gregorianRulesFrom(isoYear: number): CalendarRules {
  const shift = isoYear - 1;
  return {
    minYear: gregorianRules.minYear - shift,
    maxYear: gregorianRules.maxYear - shift,
    isLeapYear: (year) => gregorianRules.isLeapYear(year + shift),
    startOfMonth: (year, month) => gregorianRules.startOfMonth(year + shift, month),
  };
}
