import { AbstractChronology } from '../abstract-chronology.ts';
import { intlEra } from '../era.ts';
import { isAfterReform } from '../format.ts';
import { gregorianRulesFrom } from './solar-rules.ts';

export const MinguoEra = {
  BEFORE_ROC: intlEra('roc', { value: 0, name: 'BEFORE_ROC' }),
  ROC: intlEra('roc', { value: 1, name: 'ROC', start: '1912-01-01' }),
} as const;

/** The calendar of the Republic of China: ISO's days, with years counted from 1912. */
export class MinguoChronology extends AbstractChronology {
  static readonly INSTANCE = new MinguoChronology({
    id: 'Minguo',
    calendarType: 'roc',
    eras: Object.values(MinguoEra),
    rules: gregorianRulesFrom(1912),
    intl: { calendar: 'roc', locale: 'zh-TW', agreesOn: isAfterReform },
  });
}
