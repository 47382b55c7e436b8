import type {
  ChronoLocalDate,
  ChronoLocalDateTime,
  Chronology,
  ChronoPeriod,
  ChronoZonedDateTime,
  IntlCalendar,
} from './api.ts';
import { Clock } from './clock.ts';
import { type CalendarRules, DayCount } from './day-count.ts';
import { Era, type EraLike, type TextStyle } from './era.ts';
import { DateTimeException, explaining, fromIntl } from './errors.ts';
import {
  type ChronoField,
  type DateField,
  type FieldValues,
  readFields,
} from './fields/chrono-field.ts';
import { derivedRanges, isoRangeOf } from './fields/field-range.ts';
import { ValueRange } from './fields/value-range.ts';
import { checkInteger, compare } from './integers.ts';
import { type DateLike, epochDayOf, isoText } from './iso-dates.ts';
import { parseDate } from './parsing/parse-date.ts';
import { resolveDay } from './resolving/days.ts';
import { Resolution } from './resolving/resolution.ts';
import type { ResolverStyle } from './resolving/style.ts';
import { deriveFromProlepticMonth, deriveFromYearOfEra } from './resolving/years.ts';
import { type Instant, type PlainDateTime, Temporal, type ZonedDateTime } from './temporal.ts';
import { LocalDateTimeValue } from './values/local-date-time.ts';
import { LocalDateValue } from './values/local-date.ts';
import { PeriodValue } from './values/period.ts';
import { instantInZone, readZoned } from './values/zone.ts';
import { ZonedDateTimeValue } from './values/zoned-date-time.ts';

export interface ChronologyDefinition {
  id: string;
  /** The Unicode calendar type, by which a locale asks for the chronology. */
  calendarType?: string;
  /** Era 1 begins with year 1. Era 0, where years before that exist, counts backwards from it. */
  eras: readonly Era[];
  rules: CalendarRules;
  /** Those that differ from ISO's. The ranges of eras, years and months are derived. */
  ranges?: Partial<Record<DateField, ValueRange>>;
  /** Without it, dates are formatted with the month's number in the place of its name. */
  intl?: IntlCalendar;
}

/** Extend it to add a chronology of your own. */
export abstract class AbstractChronology implements Chronology {
  readonly id: string;
  readonly calendarType: string | null;
  readonly dayCount: DayCount;
  readonly intl: IntlCalendar | undefined;
  readonly #eras: readonly Era[];
  readonly #ranges: Partial<Record<ChronoField, ValueRange>>;

  protected constructor({ id, calendarType, eras, rules, ranges, intl }: ChronologyDefinition) {
    this.id = id;
    this.calendarType = calendarType ?? null;
    this.dayCount = new DayCount(rules);
    this.intl = intl;
    this.#eras = eras;
    this.#ranges = { ...derivedRanges(this.dayCount), ...ranges };
  }

  date(other: DateLike): ChronoLocalDate;
  date(prolepticYear: number, month: number, day: number): ChronoLocalDate;
  date(era: EraLike, yearOfEra: number, month: number, day: number): ChronoLocalDate;
  date(
    ...args: [DateLike] | [number, number, number] | [EraLike, number, number, number]
  ): ChronoLocalDate {
    if (args.length === 1) return this.dateEpochDay(epochDayOf(args[0]));
    if (args.length === 4) return this.dateInEra(...args);
    return this.dateEpochDay(this.dayCount.checkedEpochDay(...args));
  }

  dateYearDay(prolepticYear: number, dayOfYear: number): ChronoLocalDate;
  dateYearDay(era: EraLike, yearOfEra: number, dayOfYear: number): ChronoLocalDate;
  dateYearDay(...args: [number, number] | [EraLike, number, number]): ChronoLocalDate {
    const [first, last] =
      args.length === 2 ? this.#daysOfYear(args[0]) : this.daysOfEraYear(args[0], args[1]);
    const day = args.length === 2 ? args[1] : args[2];
    const days = ValueRange.of(1, last - first + 1);
    return this.dateEpochDay(first + days.checkValidValue(day, 'dayOfYear') - 1);
  }

  dateEpochDay(epochDay: number): ChronoLocalDate {
    const { epochDays } = this.dayCount;
    if (epochDays.isValidValue(epochDay)) return this.createDate(epochDay + 0);
    const { minimum, maximum } = epochDays;
    throw new DateTimeException(
      `Epoch day ${checkInteger(epochDay, 'EpochDay')} is out of range. ${this.id} dates run from ` +
        `${this.#describe(minimum)} to ${this.#describe(maximum)}, epoch days ${minimum} to ${maximum}.`,
    );
  }

  dateNow(clockOrZone: Clock | string = Clock.systemDefaultZone()): ChronoLocalDate {
    const clock = typeof clockOrZone === 'string' ? Clock.system(clockOrZone) : clockOrZone;
    return this.date(instantInZone(clock.instant(), clock.zone));
  }

  localDateTime(
    other: ChronoLocalDateTime | ChronoZonedDateTime | PlainDateTime | ZonedDateTime | string,
  ): ChronoLocalDateTime {
    if (typeof other === 'object' && 'toLocalDate' in other) {
      return new LocalDateTimeValue(this.date(other), other.get('nanoOfDay'));
    }
    const local = explaining(
      () => `Invalid date-time: ${String(other)}. Write one that exists, such as 2024-03-10T02:30.`,
      () => Temporal.PlainDateTime.from(other.toString()),
    );
    return this.date(local).atTime(local.toPlainTime());
  }

  zonedDateTime(other: ChronoZonedDateTime | ZonedDateTime | string): ChronoZonedDateTime;
  zonedDateTime(instant: Instant | string, zone: string): ChronoZonedDateTime;
  zonedDateTime(
    other: ChronoZonedDateTime | ZonedDateTime | Instant | string,
    zone?: string,
  ): ChronoZonedDateTime {
    if (typeof other === 'object' && 'toLocalDate' in other) {
      return this.zonedDateTime(other.toZonedDateTime());
    }
    return new ZonedDateTimeValue(this, readZoned(other, zone));
  }

  period(years: number, months: number, days: number): ChronoPeriod {
    return new PeriodValue(this, years, months, days);
  }

  parse(
    text: string,
    style: ResolverStyle = 'strict',
    locale?: Intl.LocalesArgument,
  ): ChronoLocalDate {
    return parseDate(this, text, style, locale);
  }

  resolveDate(
    values: FieldValues | ReadonlyMap<DateField, number | Era>,
    style: ResolverStyle = 'smart',
  ): ChronoLocalDate | null {
    const fields = new Resolution(this, readFields(values, this.eras()), style);
    if (fields.has('epochDay')) return this.dateEpochDay(fields.raw('epochDay'));
    deriveFromProlepticMonth(fields);
    return this.resolveInEra(fields) ?? resolveDay(fields);
  }

  isLeapYear(prolepticYear: number): boolean {
    return this.dayCount.rules.isLeapYear(checkInteger(prolepticYear, 'Year'));
  }

  prolepticYear(era: EraLike, yearOfEra: number): number {
    checkInteger(yearOfEra, 'YearOfEra');
    return this.eraOf(era).value === 1 ? yearOfEra : 1 - yearOfEra;
  }

  eras(): Era[] {
    return [...this.#eras];
  }

  eraOf(era: EraLike): Era {
    const eras = this.eras();
    if (era instanceof Era) return era.checkAmong(eras);
    const found = eras.find(({ value, name }) => value === era || name === era);
    if (found) return found;
    const known = eras.map(({ value, name }) => `${name} (${value})`).join(', ');
    throw new DateTimeException(`Invalid era: ${era}. ${this.id} has ${known}.`);
  }

  range(field: ChronoField): ValueRange {
    const isoRange = isoRangeOf(field);
    return this.#ranges[field] ?? isoRange;
  }

  getDisplayName(style: TextStyle = 'long', locale?: Intl.LocalesArgument): string {
    if (!this.calendarType) return this.id;
    const names = fromIntl(
      locale,
      { style },
      () => new Intl.DisplayNames(locale, { type: 'calendar', style, fallback: 'none' }),
    );
    return names.of(this.calendarType) ?? this.id;
  }

  compareTo(other: Chronology): number {
    return compare(this.id, other.id);
  }

  equals(other: unknown): boolean {
    return other instanceof AbstractChronology && other.id === this.id;
  }

  toString(): string {
    return this.id;
  }

  toJSON(): string {
    return this.id;
  }

  protected createDate(epochDay: number): ChronoLocalDate {
    return new LocalDateValue(this, epochDay);
  }

  /** Java lets a year of zero or less pass into the other era. Japanese dates are stricter. */
  protected dateInEra(
    era: EraLike,
    yearOfEra: number,
    month: number,
    day: number,
  ): ChronoLocalDate {
    return this.date(this.prolepticYear(era, yearOfEra), month, day);
  }

  /** The first and last epoch day of an era's year. */
  protected daysOfEraYear(era: EraLike, yearOfEra: number): [number, number] {
    return this.#daysOfYear(this.prolepticYear(era, yearOfEra));
  }

  /** Turns the era's fields into a proleptic year, or into the date where they need more care. */
  protected resolveInEra(fields: Resolution): ChronoLocalDate | null {
    deriveFromYearOfEra(fields);
    return null;
  }

  #daysOfYear(year: number): [number, number] {
    const { dayCount } = this;
    dayCount.years.checkValidValue(year, 'year');
    return [dayCount.startOfYear(year), dayCount.startOfYear(year + 1) - 1];
  }

  #describe(epochDay: number): string {
    const date = this.createDate(epochDay).toString();
    const iso = isoText(epochDay);
    return date === iso ? iso : `${date} (${iso})`;
  }
}
