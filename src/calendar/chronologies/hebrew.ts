import { AbstractChronology } from '../abstract-chronology.ts';
import { intlEra } from '../era.ts';
import { ValueRange } from '../fields/value-range.ts';
import { hebrewRules } from './hebrew-rules.ts';

export const HebrewEra = {
  AM: intlEra('hebrew', { value: 1, name: 'AM', start: '-003760-09-07' }),
} as const;

/** The Hebrew calendar: lunar months from Tishri on, and a thirteenth in 7 of 19 years. */
export class HebrewChronology extends AbstractChronology {
  static readonly INSTANCE = new HebrewChronology({
    id: 'Hebrew',
    calendarType: 'hebrew',
    eras: Object.values(HebrewEra),
    rules: hebrewRules,
    ranges: {
      alignedWeekOfYear: ValueRange.of(1, 51, 55),
      alignedWeekOfMonth: ValueRange.of(1, 5),
      dayOfYear: ValueRange.of(1, 353, 385),
      dayOfMonth: ValueRange.of(1, 29, 30),
    },
    intl: { calendar: 'hebrew', locale: 'he' },
  });
}
