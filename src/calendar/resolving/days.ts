import type { ChronoLocalDate } from '../api.ts';
import { DateTimeException } from '../errors.ts';
import type { DateField } from '../fields/chrono-field.ts';
import { floorDiv, floorMod } from '../integers.ts';
import type { Resolution } from './resolution.ts';

/** Fields that name a day within a year. */
interface Combination {
  fields: DateField[];
  resolve(fields: Resolution, year: number): ChronoLocalDate;
}

function startOfMonth(fields: Resolution, year: number): ChronoLocalDate {
  const { chronology, style } = fields;
  const month = fields.value('monthOfYear');
  if (style !== 'lenient') return chronology.date(year, month, 1);
  return chronology.date(year, 1, 1).plus(month - 1, 'months');
}

export const monthAndDay: Combination = {
  fields: ['monthOfYear', 'dayOfMonth'],
  resolve(fields, inYear) {
    const { chronology, style } = fields;
    const { year, monthOfYear: month } = startOfMonth(fields, inYear);
    const day = fields.value('dayOfMonth');
    const { dayCount } = chronology;
    if (style === 'lenient') return chronology.dateEpochDay(dayCount.toEpochDay(year, month, day));
    const last = style === 'smart' ? dayCount.lastDayOfMonth(year, month) : day;
    return chronology.date(year, month, Math.min(day, last));
  },
};

export const dayOfYear: Combination = {
  fields: ['dayOfYear'],
  resolve(fields, year) {
    const day = fields.value('dayOfYear');
    if (fields.style !== 'lenient') return fields.chronology.dateYearDay(year, day);
    return fields.chronology.dateYearDay(year, 1).plus(day - 1, 'days');
  },
};

function daysIntoWeek(fields: Resolution, dayField: DateField, week: ChronoLocalDate): number {
  const day = fields.value(dayField);
  if (dayField !== 'dayOfWeek') return day - 1;
  // The JDK's lenient style is one day behind the other two: it reads 2 as Monday.
  const weekday = fields.style === 'lenient' ? day - 1 : day;
  return 7 * floorDiv(weekday - 1, 7) + floorMod(weekday - week.dayOfWeek, 7);
}

/** Aligned weeks begin on the first day of the month or year, whatever weekday that is. */
function alignedWeek(within: 'month' | 'year', dayField: DateField): Combination {
  const inMonth = within === 'month';
  const weekField = inMonth ? 'alignedWeekOfMonth' : 'alignedWeekOfYear';
  return {
    fields: inMonth ? ['monthOfYear', weekField, dayField] : [weekField, dayField],
    resolve(fields, year) {
      const start = inMonth ? startOfMonth(fields, year) : fields.chronology.date(year, 1, 1);
      const week = start.plus(fields.value(weekField) - 1, 'weeks');
      const date = week.plus(daysIntoWeek(fields, dayField, week), 'days');
      const scope = inMonth ? 'monthOfYear' : 'year';
      if (fields.style !== 'strict' || date.get(scope) === start.get(scope)) return date;
      throw new DateTimeException(
        `Strict mode rejected resolved date as it is in a different ${within}: ${date.toString()}`,
      );
    },
  };
}

/** In Java's order of precedence. */
const combinations = [
  monthAndDay,
  alignedWeek('month', 'alignedDayOfWeekInMonth'),
  alignedWeek('month', 'dayOfWeek'),
  dayOfYear,
  alignedWeek('year', 'alignedDayOfWeekInYear'),
  alignedWeek('year', 'dayOfWeek'),
];

/** The date that the year and the first complete combination name, if there is one. */
export function resolveDay(fields: Resolution): ChronoLocalDate | null {
  const combination = combinations.find((each) => fields.has('year', ...each.fields));
  return combination?.resolve(fields, fields.checked('year')) ?? null;
}
