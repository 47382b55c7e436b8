import type {
  ChronoLocalDate,
  ChronoLocalDateTime,
  Chronology,
  ChronoZonedDateTime,
} from '../api.ts';
import type { ChronoField, DateField, TimeField } from '../fields/chrono-field.ts';
import {
  type ChronoUnit,
  type DateUnit,
  nanosPerDay,
  unitNames,
  unitOf,
} from '../fields/chrono-unit.ts';
import { isTimeField, timeFields } from '../fields/time-fields.ts';
import type { ValueRange } from '../fields/value-range.ts';
import { formatLocalized } from '../format.ts';
import { checkInteger, compare } from '../integers.ts';
import type { Instant, PlainDateTime, PlainTime } from '../temporal.ts';
import { AbstractValue } from './abstract-value.ts';
import type { Shift } from './shift.ts';
import { plainTimeOf, timeText } from './time-of-day.ts';
import { placeInZone } from './zone.ts';
import { ZonedDateTimeValue } from './zoned-date-time.ts';

type Field = DateField | TimeField;

const day = BigInt(nanosPerDay);

function localNanos(value: ChronoLocalDateTime): bigint {
  return BigInt(value.toLocalDate().toEpochDay()) * day + BigInt(value.get('nanoOfDay'));
}

export class LocalDateTimeValue
  extends AbstractValue<ChronoLocalDateTime, Field, ChronoUnit>
  implements ChronoLocalDateTime
{
  readonly chronology: Chronology;
  private readonly date: ChronoLocalDate;
  private readonly nanoOfDay: number;

  constructor(date: ChronoLocalDate, nanoOfDay: number) {
    super();
    this.chronology = date.chronology;
    this.date = date;
    this.nanoOfDay = nanoOfDay;
    Object.freeze(this);
  }

  /** A comparator that ignores the chronology. */
  static timeLineOrder(): (a: ChronoLocalDateTime, b: ChronoLocalDateTime) => number {
    return (a, b) => compare(localNanos(a), localNanos(b));
  }

  isSupported(name: ChronoField | ChronoUnit): boolean {
    return (
      isTimeField(name) || unitNames.includes(name as ChronoUnit) || this.date.isSupported(name)
    );
  }

  range(field: Field): ValueRange {
    return isTimeField(field) ? timeFields[field].range : this.date.range(field);
  }

  get(field: Field): number {
    return isTimeField(field) ? timeFields[field].get(this.nanoOfDay) : this.date.get(field);
  }

  until(end: ChronoLocalDateTime, unit: ChronoUnit): number {
    const { measure, size } = unitOf(unit, unitNames);
    const nanos = localNanos(end) - localNanos(this);
    if (measure === 'nanos') return checkInteger(Number(nanos / BigInt(size)), unit);
    const lastWholeDay = this.date.plus(Number(nanos / day), 'days');
    return this.date.until(lastWholeDay, unit as DateUnit);
  }

  /** Java's order: by day, then by chronology, and only then by time. */
  override compareTo(other: ChronoLocalDateTime): number {
    return (
      this.date.compareTo(other.toLocalDate()) || compare(this.nanoOfDay, other.get('nanoOfDay'))
    );
  }

  atZone(zone: string): ChronoZonedDateTime {
    return new ZonedDateTimeValue(this.chronology, placeInZone(this.toPlainDateTime(), zone));
  }

  toLocalDate(): ChronoLocalDate {
    return this.date;
  }

  toLocalTime(): PlainTime {
    return plainTimeOf(this.nanoOfDay);
  }

  toPlainDateTime(): PlainDateTime {
    return this.date.toPlainDate().toPlainDateTime(this.toLocalTime());
  }

  toInstant(offset: string): Instant {
    return this.atZone(offset).toInstant();
  }

  toEpochSecond(offset: string): number {
    return this.atZone(offset).toEpochSecond();
  }

  toString(): string {
    return `${this.date.toString()}T${timeText(this.nanoOfDay)}`;
  }

  toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    const epochMilliseconds = this.date.toEpochDay() * 86_400_000 + this.get('milliOfDay');
    return formatLocalized(this.date, { epochMilliseconds, hasTime: true }, locale, options);
  }

  protected get supportedUnits(): readonly ChronoUnit[] {
    return unitNames;
  }

  protected withField(field: Field, value: number): ChronoLocalDateTime {
    return isTimeField(field)
      ? new LocalDateTimeValue(this.date, timeFields[field].set(this.nanoOfDay, value))
      : new LocalDateTimeValue(this.date.with(field, value), this.nanoOfDay);
  }

  protected shifted({ days, nanos, ...larger }: Shift): ChronoLocalDateTime {
    const total = BigInt(this.nanoOfDay) + nanos;
    const nanoOfDay = ((total % day) + day) % day;
    const date = this.date.plus({ ...larger, days: days + Number((total - nanoOfDay) / day) });
    return new LocalDateTimeValue(date, Number(nanoOfDay));
  }

  protected compareOnTimeLine(other: ChronoLocalDateTime): number {
    return compare(localNanos(this), localNanos(other));
  }
}
