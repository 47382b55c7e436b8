import type {
  ChronoLocalDate,
  ChronoLocalDateTime,
  Chronology,
  ChronoZonedDateTime,
} from '../api.ts';
import { explaining } from '../errors.ts';
import type { ChronoField } from '../fields/chrono-field.ts';
import { type ChronoUnit, unitNames, unitOf } from '../fields/chrono-unit.ts';
import type { ValueRange } from '../fields/value-range.ts';
import { formatLocalized } from '../format.ts';
import { checkInteger, compare, floorDiv } from '../integers.ts';
import { type Instant, type PlainTime, Temporal, type ZonedDateTime } from '../temporal.ts';
import { AbstractValue } from './abstract-value.ts';
import type { Shift } from './shift.ts';
import { timeText } from './time-of-day.ts';
import { instantInZone, isOffset, javaZone, placeWithOffset } from './zone.ts';

const epochNanos = (value: ChronoZonedDateTime): bigint => value.toZonedDateTime().epochNanoseconds;

function isZoneField(name: string): name is 'instantSeconds' | 'offsetSeconds' {
  return name === 'instantSeconds' || name === 'offsetSeconds';
}

export class ZonedDateTimeValue
  extends AbstractValue<ChronoZonedDateTime, ChronoField, ChronoUnit>
  implements ChronoZonedDateTime
{
  readonly chronology: Chronology;
  readonly zone: string;
  readonly offset: string;
  private readonly local: ChronoLocalDateTime;
  readonly #exact: ZonedDateTime;

  constructor(chronology: Chronology, exact: ZonedDateTime) {
    super();
    this.chronology = chronology;
    this.zone = javaZone(exact.timeZoneId);
    this.offset = javaZone(exact.offset);
    this.local = chronology.localDateTime(exact.toPlainDateTime());
    this.#exact = exact;
    Object.freeze(this);
  }

  /** A comparator that looks at the instant alone. */
  static timeLineOrder(): (a: ChronoZonedDateTime, b: ChronoZonedDateTime) => number {
    return (a, b) => compare(epochNanos(a), epochNanos(b));
  }

  isSupported(name: ChronoField | ChronoUnit): boolean {
    return isZoneField(name) || this.local.isSupported(name);
  }

  range(field: ChronoField): ValueRange {
    return isZoneField(field) ? this.chronology.range(field) : this.local.range(field);
  }

  get(field: ChronoField): number {
    if (!isZoneField(field)) return this.local.get(field);
    return field === 'instantSeconds' ? this.toEpochSecond() : this.#exact.offsetNanoseconds / 1e9;
  }

  until(end: ChronoZonedDateTime, unit: ChronoUnit): number {
    const { measure, size } = unitOf(unit, unitNames);
    if (measure !== 'nanos') {
      return this.local.until(end.withZoneSameInstant(this.zone).toLocalDateTime(), unit);
    }
    const nanos = epochNanos(end) - epochNanos(this);
    return checkInteger(Number(nanos / BigInt(size)), unit);
  }

  withEarlierOffsetAtOverlap(): ChronoZonedDateTime {
    return this.#atOverlap('earlier');
  }

  withLaterOffsetAtOverlap(): ChronoZonedDateTime {
    return this.#atOverlap('later');
  }

  withZoneSameInstant(zone: string): ChronoZonedDateTime {
    return this.#at(instantInZone(this.toInstant(), zone));
  }

  withZoneSameLocal(zone: string): ChronoZonedDateTime {
    return this.#atLocal(this.local, zone);
  }

  /** Orders by instant, then by local date-time, then by zone. */
  override compareTo(other: ChronoZonedDateTime): number {
    return (
      this.compareOnTimeLine(other) ||
      this.local.compareTo(other.toLocalDateTime()) ||
      compare(this.zone, other.zone)
    );
  }

  toLocalDateTime(): ChronoLocalDateTime {
    return this.local;
  }

  toLocalDate(): ChronoLocalDate {
    return this.local.toLocalDate();
  }

  toLocalTime(): PlainTime {
    return this.local.toLocalTime();
  }

  toInstant(): Instant {
    return this.#exact.toInstant();
  }

  toEpochSecond(): number {
    return floorDiv(this.#exact.epochMilliseconds, 1000);
  }

  toZonedDateTime(): ZonedDateTime {
    return this.#exact;
  }

  toString(): string {
    return `${this.local.toString()}${this.offset}${isOffset(this.zone) ? '' : `[${this.zone}]`}`;
  }

  toLocaleString(locale?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    const { epochMilliseconds, timeZoneId: timeZone } = this.#exact;
    const moment = { epochMilliseconds, hasTime: true, timeZone };
    return formatLocalized(this.toLocalDate(), moment, locale, options);
  }

  protected get supportedUnits(): readonly ChronoUnit[] {
    return unitNames;
  }

  protected withField(field: ChronoField, value: number): ChronoZonedDateTime {
    if (!isZoneField(field)) return this.#atLocal(this.local.with(field, value));
    if (field === 'instantSeconds') return this.plus(value - this.toEpochSecond(), 'seconds');
    const offset = (value < 0 ? '-' : '+') + timeText(Math.abs(value) * 1e9);
    return this.#at(this.#exact.with({ offset }, { offset: 'prefer' }));
  }

  /** A day later is the same time on the wall; an hour later is 3,600 seconds later. */
  protected shifted({ nanos, ...larger }: Shift): ChronoZonedDateTime {
    const start = this.#atLocal(this.local.plus(larger)).toZonedDateTime();
    const end = explaining(
      () => `The result is outside Temporal's range, -271821-04-20 to +275760-09-13.`,
      () => new Temporal.ZonedDateTime(start.epochNanoseconds + nanos, start.timeZoneId),
    );
    return this.#at(end);
  }

  protected compareOnTimeLine(other: ChronoZonedDateTime): number {
    return compare(epochNanos(this), epochNanos(other));
  }

  #at(exact: ZonedDateTime): ChronoZonedDateTime {
    return new ZonedDateTimeValue(this.chronology, exact);
  }

  #atLocal(local: ChronoLocalDateTime, zone = this.zone): ChronoZonedDateTime {
    return this.#at(placeWithOffset(local.toPlainDateTime(), zone, this.#exact.offset));
  }

  #atOverlap(disambiguation: 'earlier' | 'later'): ChronoZonedDateTime {
    const local = this.#exact.toPlainDateTime();
    return this.#at(local.toZonedDateTime(this.#exact.timeZoneId, { disambiguation }));
  }
}
