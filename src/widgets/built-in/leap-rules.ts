import type { Chronology } from '../../calendar/index.ts';
import type { WidgetContext } from '../widget.ts';
import { iso } from './calendars.ts';

type Rule = (year: number, say: WidgetContext['say'], chronology: Chronology) => string;

const reformYear = 1582;

const julian: Rule = (year, say) =>
  say(year % 4 === 0 ? 'widget.leapYear.by4' : 'widget.leapYear.notBy4', { year });

const gregorian: Rule = (year, say) => {
  if (year % 4 !== 0) return say('widget.leapYear.notBy4', { year });
  if (year % 100 !== 0) return say('widget.leapYear.notBy100', { year });
  return say(year % 400 === 0 ? 'widget.leapYear.by400' : 'widget.leapYear.notBy400', { year });
};

const renumbered: Rule = (year, say, chronology) => {
  const isoYear = iso.date(chronology.dateYearDay(year, 1)).year;
  return say('widget.leapYear.asIso', { year: isoYear, rule: gregorian(isoYear, say, iso) });
};

const hybrid: Rule = (year, say, chronology) =>
  year <= reformYear
    ? say('widget.leapYear.beforeReform', { rule: julian(year, say, chronology) })
    : say('widget.leapYear.afterReform', { rule: gregorian(year, say, chronology) });

const byLength: Rule = (year, say, chronology) =>
  say('widget.leapYear.byLength', { days: chronology.dayCount.lengthOfYear(year) });

const rules: Readonly<Record<string, Rule>> = {
  ISO: gregorian,
  Japanese: renumbered,
  Minguo: renumbered,
  ThaiBuddhist: renumbered,
  Julian: julian,
  'Julian-Gregorian': hybrid,
};

/** The rule that decides whether a year within the calendar's range is a leap year. */
export function leapRule(chronology: Chronology, year: number, { say }: WidgetContext): string {
  return (rules[chronology.id] ?? byLength)(year, say, chronology);
}
