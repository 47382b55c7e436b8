import type { ChronoLocalDate } from '../api.ts';
import { maxIsoYear } from '../chronologies/solar-rules.ts';
import { floorDiv } from '../integers.ts';
import type { DateField } from './chrono-field.ts';
import type { DateUnit } from './chrono-unit.ts';
import { ValueRange } from './value-range.ts';

interface DateFieldRule {
  /** In the ISO calendar. A chronology states only where it differs. */
  range: ValueRange;
  /** Where a date narrows the range: the field's last value in its month, year or era. */
  lastValue?(date: ChronoLocalDate): number;
  get(date: ChronoLocalDate): number;
  set(date: ChronoLocalDate, value: number): ChronoLocalDate;
}

/** A field that is set by moving the date by the difference. */
function counted(unit: DateUnit, range: ValueRange, get: DateFieldRule['get']): DateFieldRule {
  return { range, get, set: (date, value) => date.plus(value - get(date), unit) };
}

function inYear(date: ChronoLocalDate, year: number): ChronoLocalDate {
  return date.plus(
    date.chronology.range('year').checkValidValue(year, 'year') - date.year,
    'years',
  );
}

/** The days of the month before this one. October 1582 shows why it is not `dayOfMonth - 1`. */
function daysIntoMonth(date: ChronoLocalDate): number {
  return date.toEpochDay() - date.chronology.dayCount.toEpochDay(date.year, date.monthOfYear, 1);
}

const weekdays = ValueRange.of(1, 7);

export const dateFields: Record<DateField, DateFieldRule> = {
  epochDay: counted('days', ValueRange.of(-365_243_219_162, 365_241_780_471), (date) =>
    date.toEpochDay(),
  ),
  era: {
    range: ValueRange.of(0, 1),
    get: (date) => date.era.value,
    set: (date, era) => inYear(date, date.chronology.prolepticYear(era, date.yearOfEra)),
  },
  yearOfEra: {
    range: ValueRange.of(1, maxIsoYear, maxIsoYear + 1),
    lastValue: ({ year, chronology: { dayCount } }) =>
      year >= 1 ? dayCount.years.maximum : 1 - dayCount.years.minimum,
    get: (date) => date.yearOfEra,
    set: (date, year) => inYear(date, date.chronology.prolepticYear(date.era, year)),
  },
  year: counted('years', ValueRange.of(-maxIsoYear, maxIsoYear), (date) => date.year),
  prolepticMonth: counted('months', ValueRange.of(-maxIsoYear * 12, maxIsoYear * 12 + 11), (date) =>
    date.chronology.dayCount.months.toProleptic(date.year, date.monthOfYear),
  ),
  monthOfYear: {
    range: ValueRange.of(1, 12),
    lastValue: (date) => date.chronology.dayCount.months.inYear(date.year),
    get: (date) => date.monthOfYear,
    set(date, month) {
      date.range('monthOfYear').checkValidValue(month, 'monthOfYear');
      return date.plus(month - date.monthOfYear, 'months');
    },
  },
  alignedWeekOfYear: counted('weeks', ValueRange.of(1, 53), (date) =>
    Math.ceil(date.dayOfYear / 7),
  ),
  alignedWeekOfMonth: {
    ...counted('weeks', ValueRange.of(1, 4, 5), (date) => floorDiv(daysIntoMonth(date), 7) + 1),
    lastValue: (date) => Math.ceil(date.lengthOfMonth / 7),
  },
  dayOfYear: {
    range: ValueRange.of(1, 365, 366),
    lastValue: (date) => date.lengthOfYear,
    get: (date) => date.dayOfYear,
    set: (date, day) => date.chronology.dateYearDay(date.year, day),
  },
  dayOfMonth: {
    range: ValueRange.of(1, 28, 31),
    lastValue: (date) => date.chronology.dayCount.lastDayOfMonth(date.year, date.monthOfYear),
    get: (date) => date.dayOfMonth,
    set: (date, day) => date.chronology.date(date.year, date.monthOfYear, day),
  },
  alignedDayOfWeekInYear: counted('days', weekdays, (date) => ((date.dayOfYear - 1) % 7) + 1),
  alignedDayOfWeekInMonth: counted('days', weekdays, (date) => (daysIntoMonth(date) % 7) + 1),
  dayOfWeek: counted('days', weekdays, (date) => date.dayOfWeek),
};

export function isDateField(name: string): name is DateField {
  return Object.hasOwn(dateFields, name);
}
