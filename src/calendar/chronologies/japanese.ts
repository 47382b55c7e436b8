import { AbstractChronology } from '../abstract-chronology.ts';
import type { ChronoLocalDate } from '../api.ts';
import { notInEra } from '../era-span.ts';
import type { Era, EraLike } from '../era.ts';
import { UnsupportedTemporalTypeException } from '../errors.ts';
import type { ChronoField } from '../fields/chrono-field.ts';
import { isoRangeOf } from '../fields/field-range.ts';
import { ValueRange } from '../fields/value-range.ts';
import { dayOfYear, monthAndDay } from '../resolving/days.ts';
import type { Resolution } from '../resolving/resolution.ts';
import { JapaneseDate } from './japanese-date.ts';
import { JapaneseEra, lastReign, reignOf } from './japanese-era.ts';
import { dayOfYearRange, daysInYear, lastYearOf, yearOfEraRange } from './japanese-years.ts';
import { gregorianRules } from './solar-rules.ts';

/** ISO's days, with years counted within each emperor's era. The proleptic year is ISO's. */
export class JapaneseChronology extends AbstractChronology {
  static readonly INSTANCE = new JapaneseChronology({
    id: 'Japanese',
    calendarType: 'japanese',
    eras: JapaneseEra.values(),
    // Japan took up the Gregorian calendar in Meiji 6.
    rules: { ...gregorianRules, minYear: 1873 },
    ranges: { prolepticMonth: isoRangeOf('prolepticMonth') },
    intl: {
      calendar: 'japanese',
      locale: 'ja',
      agreesOn: (date) => date.era.value <= JapaneseEra.REIWA.value,
    },
  });

  override eras(): Era[] {
    return JapaneseEra.values();
  }

  override prolepticYear(era: EraLike, yearOfEra: number): number {
    const reign = reignOf(this.eraOf(era));
    const years = ValueRange.of(1, lastYearOf(reign));
    return reign.firstYear + years.checkValidValue(yearOfEra, `yearOfEra in ${reign.era.name}`) - 1;
  }

  override range(field: ChronoField): ValueRange {
    if (field.startsWith('aligned')) {
      throw new UnsupportedTemporalTypeException(
        `Unsupported field: ${field}. Japanese dates have no aligned weeks.`,
      );
    }
    if (field === 'era') return ValueRange.of(JapaneseEra.MEIJI.value, lastReign().era.value);
    if (field === 'yearOfEra') return yearOfEraRange();
    return field === 'dayOfYear' ? dayOfYearRange() : super.range(field);
  }

  protected override createDate(epochDay: number): ChronoLocalDate {
    return new JapaneseDate(this, epochDay);
  }

  protected override dateInEra(
    era: EraLike,
    year: number,
    month: number,
    day: number,
  ): ChronoLocalDate {
    const date = super.dateInEra(era, year, month, day);
    if (date.era === this.eraOf(era)) return date;
    throw notInEra(date, this.eraOf(era));
  }

  protected override daysOfEraYear(era: EraLike, yearOfEra: number): [number, number] {
    return daysInYear(reignOf(this.eraOf(era)), this.prolepticYear(era, yearOfEra));
  }

  /** A year of an era is not a whole ISO year, so the day is resolved together with it. */
  protected override resolveInEra(fields: Resolution): ChronoLocalDate | null {
    let era = fields.has('era') ? this.eraOf(fields.checked('era')) : undefined;
    if (!fields.has('yearOfEra')) return null;
    const yearOfEra = fields.checked('yearOfEra');
    if (fields.style !== 'strict' && !fields.has('year')) era ??= lastReign().era;
    if (!era) return null;
    const year = reignOf(era).firstYear + yearOfEra - 1;

    if (fields.has(...monthAndDay.fields)) {
      const date = monthAndDay.resolve(fields, year);
      // Smart takes a date on the wrong side of a change of era, but only in the year of the change.
      const isNearChange = yearOfEra === 1 || date.yearOfEra === 1;
      const isTolerated = fields.style === 'lenient' || (fields.style === 'smart' && isNearChange);
      if (date.era === era || isTolerated) return date;
      throw notInEra(date, era);
    }
    if (!fields.has('dayOfYear')) return null;
    if (fields.style === 'lenient') return dayOfYear.resolve(fields, year);
    return this.dateYearDay(era, yearOfEra, fields.raw('dayOfYear'));
  }
}
