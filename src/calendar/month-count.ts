import { floorDiv } from './integers.ts';

/** A month that leap years have in addition. */
export interface LeapMonth {
  /** Its place in a leap year. In other years, the month after it stands for it. */
  month: number;
  /** How many there are from year 0 up to a year, without that year's. */
  countBefore(year: number): number;
}

export interface YearMonth {
  year: number;
  month: number;
}

/** Long enough for any cycle of leap months to even out. */
const manyYears = 100_000;

/** Numbers a calendar's months through all years, from 0 for the first month of year 0. */
export class MonthCount {
  readonly #inCommonYear: number;
  readonly #leapMonth: LeapMonth | undefined;

  constructor(inCommonYear: number, leapMonth?: LeapMonth) {
    this.#inCommonYear = inCommonYear;
    this.#leapMonth = leapMonth;
  }

  inYear(year: number): number {
    return this.toProleptic(year + 1, 1) - this.toProleptic(year, 1);
  }

  toProleptic(year: number, month: number): number {
    return year * this.#inCommonYear + (this.#leapMonth?.countBefore(year) ?? 0) + month - 1;
  }

  fromProleptic(prolepticMonth: number): YearMonth {
    // Leap months are spread evenly, so the mean is off by a year at most.
    let year = floorDiv(prolepticMonth, this.toProleptic(manyYears, 1) / manyYears);
    if (this.toProleptic(year, 1) > prolepticMonth) year--;
    else if (this.toProleptic(year + 1, 1) <= prolepticMonth) year++;
    return { year, month: prolepticMonth - this.toProleptic(year, 1) + 1 };
  }

  /** The proleptic month that has the same name some years later. */
  yearsAfter({ year, month }: YearMonth, years: number): number {
    const leap = this.#leapMonth?.month ?? Infinity;
    const extraIn = (some: number): number => this.inYear(some) - this.#inCommonYear;
    const followsLeapMonth = month >= leap + extraIn(year);
    const shift = followsLeapMonth ? extraIn(year + years) - extraIn(year) : 0;
    return this.toProleptic(year + years, month + shift);
  }

  /** Splits the months from a start into whole years and the rest, both with the same sign. */
  split(start: YearMonth, months: number): { years: number; months: number } {
    const end = this.toProleptic(start.year, start.month) + months;
    let years = this.fromProleptic(end).year - start.year;
    if ((end - this.yearsAfter(start, years)) * months < 0) years -= Math.sign(months);
    return { years, months: end - this.yearsAfter(start, years) };
  }
}
