import { DateTimeException } from './errors.ts';
import { ValueRange } from './fields/value-range.ts';
import { type LeapMonth, MonthCount } from './month-count.ts';

/** All that a calendar has to say about its days. Lengths and conversions follow from it. */
export interface CalendarRules {
  /** The first and last proleptic year. */
  minYear: number;
  maxYear: number;
  /** Without a leap month. By default 12. */
  monthsInYear?: number;
  leapMonth?: LeapMonth;
  isLeapYear(year: number): boolean;
  /** The epoch day on which a month begins. It is also asked for the month after the last. */
  startOfMonth(year: number, month: number): number;
  /** Days in the middle of one month that a reform left out. */
  skipped?: { year: number; month: number; firstDay: number; lastDay: number };
}

export interface YearMonthDay {
  year: number;
  month: number;
  day: number;
}

/** Converts between a calendar's dates and epoch days. */
export class DayCount {
  readonly rules: CalendarRules;
  readonly years: ValueRange;
  /** Without a leap month. */
  readonly monthsInYear: number;
  readonly months: MonthCount;
  #epochDays: ValueRange | undefined;

  constructor(rules: CalendarRules) {
    this.rules = rules;
    this.years = ValueRange.of(rules.minYear, rules.maxYear);
    this.monthsInYear = rules.monthsInYear ?? 12;
    this.months = new MonthCount(this.monthsInYear, rules.leapMonth);
  }

  /** Computed on first use, since the Hijrah rules have to ask Temporal. */
  get epochDays(): ValueRange {
    return (this.#epochDays ??= ValueRange.of(
      this.startOfYear(this.years.minimum),
      this.startOfYear(this.years.maximum + 1) - 1,
    ));
  }

  startOfYear(year: number): number {
    return this.rules.startOfMonth(year, 1);
  }

  lengthOfYear(year: number): number {
    return this.startOfYear(year + 1) - this.startOfYear(year);
  }

  lengthOfMonth(year: number, month: number): number {
    const end =
      month < this.months.inYear(year)
        ? this.rules.startOfMonth(year, month + 1)
        : this.startOfYear(year + 1);
    return end - this.rules.startOfMonth(year, month);
  }

  lastDayOfMonth(year: number, month: number): number {
    return this.lengthOfMonth(year, month) + (this.#gapIn(year, month)?.length ?? 0);
  }

  /** A day that the month does not have is counted on from the month's start. */
  toEpochDay(year: number, month: number, day: number): number {
    const gap = this.#gapIn(year, month);
    return (
      this.rules.startOfMonth(year, month) + day - 1 - (gap && day > gap.last ? gap.length : 0)
    );
  }

  /** Like `toEpochDay`, for a date that must exist. */
  checkedEpochDay(year: number, month: number, day: number): number {
    this.years.checkValidValue(year, 'year');
    ValueRange.of(1, this.months.inYear(year)).checkValidValue(month, 'monthOfYear');
    ValueRange.of(1, this.lastDayOfMonth(year, month)).checkValidValue(day, 'dayOfMonth');
    const gap = this.#gapIn(year, month);
    if (gap && day >= gap.first && day <= gap.last) {
      const valid = `1 - ${gap.first - 1} and ${gap.last + 1} - ${this.lastDayOfMonth(year, month)}`;
      throw new DateTimeException(
        `Invalid value for DayOfMonth (valid values ${valid}): ${day}. The reform of ${year} left that day out.`,
      );
    }
    return this.toEpochDay(year, month, day);
  }

  /** The epoch day must be one of `epochDays`. */
  fromEpochDay(epochDay: number): YearMonthDay {
    const year = this.#yearOf(epochDay);
    let month = this.months.inYear(year);
    while (this.rules.startOfMonth(year, month) > epochDay) month--;
    const day = epochDay - this.rules.startOfMonth(year, month) + 1;
    const gap = this.#gapIn(year, month);
    return { year, month, day: gap && day >= gap.first ? day + gap.length : day };
  }

  /** The days that are missing from a month, if any. */
  #gapIn(year: number, month: number): { first: number; last: number; length: number } | undefined {
    const { skipped } = this.rules;
    if (skipped?.year !== year || skipped.month !== month) return undefined;
    const { firstDay: first, lastDay: last } = skipped;
    return { first, last, length: last - first + 1 };
  }

  #yearOf(epochDay: number): number {
    const { years, epochDays } = this;
    const meanYear =
      (epochDays.maximum - epochDays.minimum + 1) / (years.maximum - years.minimum + 1);
    let year = years.minimum + Math.floor((epochDay - epochDays.minimum) / meanYear);
    while (this.startOfYear(year) > epochDay) year--;
    while (this.startOfYear(year + 1) <= epochDay) year++;
    return year;
  }
}
