import { AbstractChronology } from '../abstract-chronology.ts';
import type { ChronoLocalDate } from '../api.ts';
import { intlEra } from '../era.ts';
import type { DateField } from '../fields/chrono-field.ts';
import { isoRangeOf } from '../fields/field-range.ts';
import { ValueRange } from '../fields/value-range.ts';
import { epochDayOf } from '../iso-dates.ts';
import { Temporal } from '../temporal.ts';
import { LocalDateValue } from '../values/local-date.ts';

const calendar = 'islamic-umalqura';
const years = ValueRange.of(1300, 1600);

export const HijrahEra = {
  AH: intlEra(calendar, { value: 1, name: 'AH', start: '0622-07-19' }),
} as const;

const monthStarts = new Map<number, number>();

/** The months are a published table, not a formula. Temporal has it, and is asked once a month. */
function startOfMonth(year: number, month: number): number {
  const key = year * 12 + month;
  const start =
    monthStarts.get(key) ?? epochDayOf(Temporal.PlainDate.from({ calendar, year, month, day: 1 }));
  monthStarts.set(key, start);
  return start;
}

function isLeapYear(year: number): boolean {
  return years.isValidValue(year) && startOfMonth(year + 1, 1) - startOfMonth(year, 1) > 354;
}

class HijrahDate extends LocalDateValue {
  /** Java takes the last day of a short Hijrah month or year, where other calendars refuse. */
  protected override withField(field: DateField, value: number): ChronoLocalDate {
    const isDay = field === 'dayOfMonth' || field === 'dayOfYear';
    return super.withField(field, isDay ? Math.min(value, this.range(field).maximum) : value);
  }
}

/** The Umm al-Qura calendar of Saudi Arabia: twelve lunar months of 29 or 30 days. */
export class HijrahChronology extends AbstractChronology {
  static readonly INSTANCE = new HijrahChronology({
    id: 'Hijrah-umalqura',
    calendarType: calendar,
    eras: Object.values(HijrahEra),
    rules: { minYear: years.minimum, maxYear: years.maximum, isLeapYear, startOfMonth },
    ranges: {
      prolepticMonth: isoRangeOf('prolepticMonth'),
      alignedWeekOfMonth: ValueRange.of(1, 5),
      dayOfYear: ValueRange.of(1, 355),
      dayOfMonth: ValueRange.of(1, 29, 30),
    },
    intl: { calendar, locale: 'ar' },
  });

  protected override createDate(epochDay: number): ChronoLocalDate {
    return new HijrahDate(this, epochDay);
  }
}
