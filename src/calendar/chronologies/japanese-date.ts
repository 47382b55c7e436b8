import type { Era } from '../era.ts';
import type { ChronoField, DateField } from '../fields/chrono-field.ts';
import type { ChronoUnit } from '../fields/chrono-unit.ts';
import { ValueRange } from '../fields/value-range.ts';
import { LocalDateValue } from '../values/local-date.ts';
import { type Reign, reignAfter, reignOn } from './japanese-era.ts';
import { daysInYear, lastYearOf } from './japanese-years.ts';

/** A date whose year, and with it the day of the year, starts anew with each era. */
export class JapaneseDate extends LocalDateValue {
  override get era(): Era {
    return this.reign.era;
  }

  override get yearOfEra(): number {
    return this.year - this.reign.firstYear + 1;
  }

  override get dayOfYear(): number {
    const [first] = daysInYear(this.reign, this.year);
    return this.toEpochDay() - first + 1;
  }

  override get lengthOfYear(): number {
    const [first, last] = daysInYear(this.reign, this.year);
    return last - first + 1;
  }

  /** Java has no aligned weeks in years that may start on any day. */
  override isSupported(name: ChronoField | ChronoUnit): boolean {
    return super.isSupported(name) && !name.startsWith('aligned');
  }

  /** The years of the era run to the last one that still has this month and day. */
  override range(field: DateField): ValueRange {
    if (field !== 'yearOfEra') return super.range(field);
    const last = lastYearOf(this.reign);
    const hasDay =
      !reignAfter(this.reign) || this.plus(last - this.yearOfEra, 'years').era === this.era;
    return ValueRange.of(1, hasDay ? last : last - 1);
  }

  private get reign(): Reign {
    return reignOn(this.toEpochDay());
  }
}
