import type { ChronoLocalDate, Chronology } from '../api.ts';
import { notInEra } from '../era-span.ts';
import type { Era } from '../era.ts';
import { DateTimeException } from '../errors.ts';
import { floorMod } from '../integers.ts';
import type { ResolverStyle } from '../resolving/style.ts';
import type { Layout } from './layout.ts';
import { dateNear } from './names.ts';
import { readNumber, readYear } from './numerals.ts';
import { nameKey } from './plain-text.ts';

/** A text that fits a layout, cut into its fields. */
export interface WrittenDate {
  readonly layout: Layout;
  readonly fields: Partial<
    Record<'era' | 'year' | 'month' | 'monthName' | 'day' | 'weekday', string>
  >;
}

/** 2000-01-01. As in Java, a year of two digits lies in the hundred years from then. */
const startOfCentury = 10_957;

/** Unlike `prolepticYear`, this counts on past the era's end, so that the day can be named. */
function yearIn(chronology: Chronology, era: Era, yearOfEra: number): number {
  const direction = era.start || era.value === 1 ? 1 : -1;
  return chronology.prolepticYear(era, 1) + direction * (yearOfEra - 1);
}

function yearOf(chronology: Chronology, { layout, fields }: WrittenDate, era?: Era): number {
  const { year: text = '' } = fields;
  const year = readYear(text);
  const base = dateNear(chronology, startOfCentury);
  if (layout.cutsYear && /^\d\d$/.test(text) && (era ?? base.era) === base.era) {
    return base.year + floorMod(year - base.year, 100);
  }
  if (era) return yearIn(chronology, era, year);
  if (base.year === base.yearOfEra || chronology.dayCount.years.isValidValue(year)) return year;
  throw new DateTimeException(
    `The year ${year} needs an era. Use one of ${chronology.eras().join(', ')}.`,
  );
}

function monthOf(chronology: Chronology, { layout, fields }: WrittenDate, year: number): number {
  if (!fields.monthName) return fields.month ? readNumber(fields.month) : 1;
  const count = chronology.dayCount.months.inYear(year);
  const month = layout.names.month.get(nameKey(fields.monthName))?.get(count);
  if (month) return month;
  const all = Array.from({ length: count }, (_, index) =>
    chronology.date(year, index + 1, 1).toLocaleString('en', { month: 'long' }),
  );
  throw new DateTimeException(
    `The year ${year} has no month "${fields.monthName}". It has ${all.join(', ')}.`,
  );
}

/** A year or month alone stands for its first day, which may be the first day of the era. */
function firstDay(start: ChronoLocalDate, { fields }: WrittenDate, era?: Era): ChronoLocalDate {
  if (!era?.start || start.era === era) return start;
  const next = start.plus(1, (fields.month ?? fields.monthName) ? 'months' : 'years');
  return next.minus(1, 'days').era === era ? start.chronology.date(era.start) : start;
}

/** The day that the fields name. Unless the style is lenient, its era and weekday must agree. */
export function resolveWritten(
  chronology: Chronology,
  written: WrittenDate,
  style: ResolverStyle,
): ChronoLocalDate {
  const { fields, layout } = written;
  const era = layout.names.era.get(nameKey(fields.era ?? ''));
  const year = yearOf(chronology, written, era);
  const monthOfYear = monthOf(chronology, written, year);
  const dayOfMonth = fields.day ? readNumber(fields.day) : 1;
  const named = chronology.resolveDate({ year, monthOfYear, dayOfMonth }, style);
  if (!named) throw new DateTimeException(`${chronology.id} resolves no year, month and day.`);
  const date = fields.day ? named : firstDay(named, written, era);
  if (style === 'lenient') return date;
  if (era && date.era !== era) throw notInEra(date, era);
  const weekday = layout.names.weekday.get(nameKey(fields.weekday ?? '')) ?? date.dayOfWeek;
  if (weekday === date.dayOfWeek) return date;
  const actual = date.toLocaleString('en', { weekday: 'long' });
  throw new DateTimeException(
    `${date.toString()} is a ${actual}. Correct the day, or leave the weekday out.`,
  );
}
