// A chronology makes dates, and a date has its chronology. These interfaces hold all such mutual
// references, so that the files with the code can import each other in one direction.

import type { Clock } from './clock.ts';
import type { DayCount } from './day-count.ts';
import type { Era, EraLike, TextStyle } from './era.ts';
import type { ChronoField, DateField, FieldValues, TimeField } from './fields/chrono-field.ts';
import type { ChronoUnit, DateUnit, PeriodUnit } from './fields/chrono-unit.ts';
import type { ValueRange } from './fields/value-range.ts';
import type { DateLike } from './iso-dates.ts';
import type { ResolverStyle } from './resolving/style.ts';
import type { Instant, PlainDate, PlainDateTime, PlainTime, ZonedDateTime } from './temporal.ts';
import type { TimeLike } from './values/time-of-day.ts';

export type FormatStyle = 'full' | 'long' | 'medium' | 'short';

/** A period, or amounts by unit, such as `{ months: 1, days: -2 }`. */
export type Amounts<Unit extends ChronoUnit> =
  ChronoPeriod | Readonly<Partial<Record<Unit, number | undefined>>>;

/** The calendar from which Intl takes the names and patterns for a chronology. */
export interface IntlCalendar {
  calendar: string;
  /** Where the calendar is at home. `parse` always reads what is written there. */
  locale?: string;
  /**
   * False on days that Intl counts differently. The calendar then lends only its words, and must
   * have the twelve Roman months.
   */
  agreesOn?(date: ChronoLocalDate): boolean;
}

/** A calendar system, and the factory of its dates. */
export interface Chronology {
  readonly id: string;
  readonly calendarType: string | null;
  readonly dayCount: DayCount;
  readonly intl: IntlCalendar | undefined;

  date(other: DateLike): ChronoLocalDate;
  date(prolepticYear: number, month: number, day: number): ChronoLocalDate;
  date(era: EraLike, yearOfEra: number, month: number, day: number): ChronoLocalDate;
  dateYearDay(prolepticYear: number, dayOfYear: number): ChronoLocalDate;
  dateYearDay(era: EraLike, yearOfEra: number, dayOfYear: number): ChronoLocalDate;
  /** The date that is so many days after 1970-01-01 in the ISO calendar. */
  dateEpochDay(epochDay: number): ChronoLocalDate;
  /** Today, by a clock or in a zone. The default is the system's clock and zone. */
  dateNow(clockOrZone?: Clock | string): ChronoLocalDate;
  localDateTime(
    other: ChronoLocalDateTime | ChronoZonedDateTime | PlainDateTime | ZonedDateTime | string,
  ): ChronoLocalDateTime;
  zonedDateTime(other: ChronoZonedDateTime | ZonedDateTime | string): ChronoZonedDateTime;
  zonedDateTime(instant: Instant | string, zone: string): ChronoZonedDateTime;
  period(years: number, months: number, days: number): ChronoPeriod;
  /** Reads a date as people write it, or as `format` does. The default style is strict. */
  parse(text: string, style?: ResolverStyle, locale?: Intl.LocalesArgument): ChronoLocalDate;
  /** The date that the fields name, or null if they are too few. The default style is smart. */
  resolveDate(
    values: FieldValues | ReadonlyMap<DateField, number | Era>,
    style?: ResolverStyle,
  ): ChronoLocalDate | null;

  isLeapYear(prolepticYear: number): boolean;
  prolepticYear(era: EraLike, yearOfEra: number): number;
  /** Oldest first. */
  eras(): Era[];
  eraOf(era: EraLike): Era;
  /** The values that a field can take on any date. */
  range(field: ChronoField): ValueRange;
  getDisplayName(style?: TextStyle, locale?: Intl.LocalesArgument): string;
  compareTo(other: Chronology): number;
  equals(other: unknown): boolean;
  toString(): string;
  toJSON(): string;
}

/** What dates, local date-times and zoned date-times share. All of them are immutable. */
export interface ChronoValue<Self, Field extends ChronoField, Unit extends ChronoUnit> {
  readonly chronology: Chronology;

  isSupported(fieldOrUnit: ChronoField | ChronoUnit): boolean;
  /** The values that a field can take in this month, year or era. */
  range(field: Field): ValueRange;
  get(field: Field): number;
  /** Sets one field, or several from the largest to the smallest. */
  with(field: Field, value: number | Era): Self;
  with(fields: FieldValues<Field>): Self;
  plus(amount: number, unit: Unit): Self;
  plus(amounts: Amounts<Unit>): Self;
  minus(amount: number, unit: Unit): Self;
  minus(amounts: Amounts<Unit>): Self;

  isBefore(other: Self): boolean;
  isAfter(other: Self): boolean;
  /** Whether both are at the same point of the time line, in whatever chronology. */
  isEqual(other: Self): boolean;
  /** An order in which only equal values tie. */
  compareTo(other: Self): number;
  equals(other: unknown): boolean;

  /** Formats in one of the locale's four styles, as Java's `ofLocalizedDate` and its kin do. */
  format(locale: Intl.LocalesArgument, style?: FormatStyle): string;
  toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  toString(): string;
  toJSON(): string;
}

/** A day in some chronology. Get one from the chronology: `date`, `parse`, `dateNow` … */
export interface ChronoLocalDate extends ChronoValue<ChronoLocalDate, DateField, DateUnit> {
  readonly era: Era;
  readonly yearOfEra: number;
  /** The proleptic year, which runs on through eras and may be zero or negative. */
  readonly year: number;
  /** The month's place in its year. A leap month moves the later ones up. */
  readonly monthOfYear: number;
  readonly dayOfMonth: number;
  readonly dayOfYear: number;
  /** From 1 for Monday to 7 for Sunday. */
  readonly dayOfWeek: number;
  readonly lengthOfMonth: number;
  readonly lengthOfYear: number;
  readonly isLeapYear: boolean;

  /** The period to a date of any chronology, or the whole units that fit before it. */
  until(end: DateLike): ChronoPeriod;
  until(end: DateLike, unit: DateUnit): number;
  atTime(time: TimeLike): ChronoLocalDateTime;
  atTime(hour: number, minute: number, second?: number, nano?: number): ChronoLocalDateTime;
  /** Days since 1970-01-01 in the ISO calendar. */
  toEpochDay(): number;
  /** The same day as a `Temporal.PlainDate` in the ISO calendar. */
  toPlainDate(): PlainDate;
}

/** A date with a time of day and no zone. Get one from a date's `atTime`. */
export interface ChronoLocalDateTime extends ChronoValue<
  ChronoLocalDateTime,
  DateField | TimeField,
  ChronoUnit
> {
  /** The whole units that fit before a local date-time of any chronology. */
  until(end: ChronoLocalDateTime, unit: ChronoUnit): number;
  /** In a gap the time moves on by the gap's length. In an overlap it takes the earlier offset. */
  atZone(zone: string): ChronoZonedDateTime;
  toLocalDate(): ChronoLocalDate;
  toLocalTime(): PlainTime;
  /** The same day and time as a `Temporal.PlainDateTime` in the ISO calendar. */
  toPlainDateTime(): PlainDateTime;
  toInstant(offset: string): Instant;
  toEpochSecond(offset: string): number;
}

/** An instant as a chronology and a zone see it. Get one from a local date-time's `atZone`. */
export interface ChronoZonedDateTime extends ChronoValue<
  ChronoZonedDateTime,
  ChronoField,
  ChronoUnit
> {
  /** Such as `America/New_York`, `+09:00` or `Z`. */
  readonly zone: string;
  /** Such as `-04:00` or `Z`. */
  readonly offset: string;

  /** Hours and less are counted between the instants; days and more on this zone's calendar. */
  until(end: ChronoZonedDateTime, unit: ChronoUnit): number;
  withEarlierOffsetAtOverlap(): ChronoZonedDateTime;
  withLaterOffsetAtOverlap(): ChronoZonedDateTime;
  withZoneSameInstant(zone: string): ChronoZonedDateTime;
  withZoneSameLocal(zone: string): ChronoZonedDateTime;
  toLocalDateTime(): ChronoLocalDateTime;
  toLocalDate(): ChronoLocalDate;
  toLocalTime(): PlainTime;
  toInstant(): Instant;
  toEpochSecond(): number;
  /** The same instant and zone as a `Temporal.ZonedDateTime` in the ISO calendar. */
  toZonedDateTime(): ZonedDateTime;
}

/** Years, months and days of one chronology. Each part has its own sign. */
export interface ChronoPeriod {
  readonly chronology: Chronology;
  readonly years: number;
  readonly months: number;
  readonly days: number;
  readonly units: PeriodUnit[];
  readonly isZero: boolean;
  /** Whether any part is negative. */
  readonly isNegative: boolean;

  get(unit: PeriodUnit): number;
  plus(other: ChronoPeriod): ChronoPeriod;
  minus(other: ChronoPeriod): ChronoPeriod;
  multipliedBy(factor: number): ChronoPeriod;
  negated(): ChronoPeriod;
  /** Carries months into years, where all years have equally many. Days always stay. */
  normalized(): ChronoPeriod;
  addTo<Value>(value: { plus(period: ChronoPeriod): Value }): Value;
  subtractFrom<Value>(value: { minus(period: ChronoPeriod): Value }): Value;
  /** A month of one calendar is not a month of another. */
  checkChronology(expected: Chronology): this;
  equals(other: unknown): boolean;
  /** `P1Y2M3D` in ISO, and `Japanese P1Y2M3D` in the others. */
  toString(): string;
  toJSON(): string;
}
