import type { ChronoLocalDate, ChronoLocalDateTime, Chronology, ChronoPeriod } from '../api.ts';
import type { Era } from '../era.ts';
import type { ChronoField, DateField } from '../fields/chrono-field.ts';
import { type ChronoUnit, type DateUnit, dateUnitNames, unitOf } from '../fields/chrono-unit.ts';
import { dateFields, isDateField } from '../fields/date-fields.ts';
import { ValueRange } from '../fields/value-range.ts';
import { formatLocalized } from '../format.ts';
import { compare, floorMod, pad, quotient } from '../integers.ts';
import { type DateLike, plainDateOf } from '../iso-dates.ts';
import type { PlainDate } from '../temporal.ts';
import { AbstractValue } from './abstract-value.ts';
import { LocalDateTimeValue } from './local-date-time.ts';
import type { Shift } from './shift.ts';
import { nanoOfDayOf, type TimeLike } from './time-of-day.ts';

/** A day in some chronology. Get one from the chronology: `date`, `dateEpochDay`, `dateNow` … */
export class LocalDateValue
  extends AbstractValue<ChronoLocalDate, DateField, DateUnit>
  implements ChronoLocalDate
{
  readonly chronology: Chronology;
  readonly year: number;
  readonly monthOfYear: number;
  readonly dayOfMonth: number;
  readonly #epochDay: number;

  constructor(chronology: Chronology, epochDay: number) {
    super();
    const { year, month, day } = chronology.dayCount.fromEpochDay(epochDay);
    this.chronology = chronology;
    this.year = year;
    this.monthOfYear = month;
    this.dayOfMonth = day;
    this.#epochDay = epochDay;
    Object.freeze(this);
  }

  /** A comparator that ignores the chronology. */
  static timeLineOrder(): (a: ChronoLocalDate, b: ChronoLocalDate) => number {
    return (a, b) => compare(a.toEpochDay(), b.toEpochDay());
  }

  get era(): Era {
    return this.chronology.eraOf(this.year >= 1 ? 1 : 0);
  }

  get yearOfEra(): number {
    return this.year >= 1 ? this.year : 1 - this.year;
  }

  get dayOfYear(): number {
    return this.#epochDay - this.chronology.dayCount.startOfYear(this.year) + 1;
  }

  get dayOfWeek(): number {
    return floorMod(this.#epochDay + 3, 7) + 1;
  }

  get lengthOfMonth(): number {
    return this.chronology.dayCount.lengthOfMonth(this.year, this.monthOfYear);
  }

  get lengthOfYear(): number {
    return this.chronology.dayCount.lengthOfYear(this.year);
  }

  get isLeapYear(): boolean {
    return this.chronology.isLeapYear(this.year);
  }

  isSupported(name: ChronoField | ChronoUnit): boolean {
    return isDateField(name) || dateUnitNames.includes(name as ChronoUnit);
  }

  range(field: DateField): ValueRange {
    const range = this.chronology.range(this.checkSupported(field));
    const last = dateFields[field].lastValue?.(this);
    return last === undefined ? range : ValueRange.of(range.minimum, last);
  }

  get(field: DateField): number {
    return dateFields[this.checkSupported(field)].get(this);
  }

  until(end: DateLike): ChronoPeriod;
  until(end: DateLike, unit: DateUnit): number;
  until(other: DateLike, unit?: DateUnit): ChronoPeriod | number {
    const end = this.chronology.date(other);
    if (unit === undefined) return this.#periodUntil(end);
    const { measure, size } = unitOf(unit, dateUnitNames);
    if (measure === 'eras') return end.era.value - this.era.value;
    if (measure === 'days') return quotient(end.toEpochDay() - this.#epochDay, size);
    if (measure === 'years') return quotient(this.#periodUntil(end).years, size);
    return this.#monthsAndDaysUntil(end).months;
  }

  atTime(time: TimeLike): ChronoLocalDateTime;
  atTime(hour: number, minute: number, second?: number, nano?: number): ChronoLocalDateTime;
  atTime(...time: Parameters<typeof nanoOfDayOf>): ChronoLocalDateTime {
    return new LocalDateTimeValue(this, nanoOfDayOf(...time));
  }

  toEpochDay(): number {
    return this.#epochDay;
  }

  toPlainDate(): PlainDate {
    return plainDateOf(this.#epochDay);
  }

  toString(): string {
    const monthAndDay = `${pad(this.monthOfYear, 2)}-${pad(this.dayOfMonth, 2)}`;
    return `${this.chronology.id} ${this.era.name} ${this.yearOfEra}-${monthAndDay}`;
  }

  toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return formatLocalized(
      this,
      { epochMilliseconds: this.#epochDay * 86_400_000 },
      locale,
      options,
    );
  }

  protected get supportedUnits(): readonly ChronoUnit[] {
    return dateUnitNames;
  }

  protected withField(field: DateField, value: number): ChronoLocalDate {
    return value === this.get(field) ? this : dateFields[field].set(this, value);
  }

  protected shifted({ eras, years, months, days }: Shift): ChronoLocalDate {
    const start = eras ? this.with('era', this.era.value + eras) : this;
    return this.chronology.dateEpochDay(epochDayAfter(start, years, months) + days);
  }

  protected compareOnTimeLine(other: ChronoLocalDate): number {
    return compare(this.#epochDay, other.toEpochDay());
  }

  #periodUntil(end: ChronoLocalDate): ChronoPeriod {
    const { months: allMonths, days } = this.#monthsAndDaysUntil(end);
    const start = { year: this.year, month: this.monthOfYear };
    const { years, months } = this.chronology.dayCount.months.split(start, allMonths);
    return this.chronology.period(years, months, days);
  }

  #monthsAndDaysUntil(end: ChronoLocalDate): { months: number; days: number } {
    const { dayCount } = this.chronology;
    let months = end.get('prolepticMonth') - this.get('prolepticMonth');
    let days = end.toEpochDay() - dayCount.toEpochDay(end.year, end.monthOfYear, this.dayOfMonth);
    // The last month counts only when it is complete.
    if (months > 0 && days < 0) {
      months -= 1;
      days = end.toEpochDay() - epochDayAfter(this, 0, months);
    } else if (months < 0 && days > 0) {
      months += 1;
      days -= end.lengthOfMonth;
    }
    return { months, days };
  }
}

/** The same day some years and months later, or the last of that month if it is shorter. */
function epochDayAfter(date: ChronoLocalDate, years: number, months: number): number {
  if (years === 0 && months === 0) return date.toEpochDay();
  const { dayCount } = date.chronology;
  const sameMonth = dayCount.months.yearsAfter({ year: date.year, month: date.monthOfYear }, years);
  const { year, month } = dayCount.months.fromProleptic(sameMonth + months);
  dayCount.years.checkValidValue(year, 'year');
  const day = Math.min(date.dayOfMonth, dayCount.lastDayOfMonth(year, month));
  return dayCount.toEpochDay(year, month, day);
}
