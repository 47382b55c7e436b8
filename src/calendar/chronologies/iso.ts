import { AbstractChronology } from '../abstract-chronology.ts';
import type { ChronoLocalDate } from '../api.ts';
import { intlEra } from '../era.ts';
import { isoText } from '../iso-dates.ts';
import { LocalDateValue } from '../values/local-date.ts';
import { gregorianRules } from './solar-rules.ts';

export const IsoEra = {
  BCE: intlEra('gregory', { value: 0, name: 'BCE' }),
  CE: intlEra('gregory', { value: 1, name: 'CE', start: '0001-01-01' }),
} as const;

class IsoDate extends LocalDateValue {
  override toString(): string {
    return isoText(this.toEpochDay());
  }
}

/** The Gregorian calendar, extended to all years before and after its introduction. */
export class IsoChronology extends AbstractChronology {
  static readonly INSTANCE = new IsoChronology({
    id: 'ISO',
    calendarType: 'iso8601',
    eras: Object.values(IsoEra),
    rules: gregorianRules,
    // Intl's own `iso8601` calendar has the same days, but not each locale's patterns.
    intl: { calendar: 'gregory' },
  });

  protected override createDate(epochDay: number): ChronoLocalDate {
    return new IsoDate(this, epochDay);
  }
}
