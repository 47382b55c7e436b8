import { AbstractChronology } from '../abstract-chronology.ts';
import { Era, intlEra } from '../era.ts';
import { isAfterReform } from '../format.ts';
import { gregorianRulesFrom } from './solar-rules.ts';

export const ThaiBuddhistEra = {
  // Intl has no such era: it counts on into negative years.
  BEFORE_BE: new Era({ value: 0, name: 'BEFORE_BE' }),
  BE: intlEra('buddhist', { value: 1, name: 'BE', start: '-000542-01-01' }),
} as const;

/** The Thai solar calendar: ISO's days, with years that are 543 ahead. */
export class ThaiBuddhistChronology extends AbstractChronology {
  static readonly INSTANCE = new ThaiBuddhistChronology({
    id: 'ThaiBuddhist',
    calendarType: 'buddhist',
    eras: Object.values(ThaiBuddhistEra),
    rules: gregorianRulesFrom(-542),
    intl: { calendar: 'buddhist', locale: 'th', agreesOn: isAfterReform },
  });
}
