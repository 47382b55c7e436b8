import type { ChronoLocalDate, Chronology } from '../api.ts';
import type { Era } from '../era.ts';
import { datePartsOf } from '../format.ts';
import { nameKey, plainText } from './plain-text.ts';

/** The words of dates, each under its `nameKey`. */
export interface Names {
  readonly era: Map<string, Era>;
  /** The month's place in a year, by how many months that year has. */
  readonly month: Map<string, Map<number, number>>;
  readonly weekday: Map<string, number>;
}

export const formatStyles = ['full', 'long', 'medium', 'short'] as const;
const textStyles = ['long', 'short', 'narrow'] as const;

/** Names that people write and Intl does not, by the era's `name`. */
const otherEraNames = new Map([
  ['BCE', ['紀元前', '公元前', '西元前']],
  ['CE', ['西暦', '公元', '西元']],
  ['Meiji', ['明']],
  ['Taisho', ['大']],
  ['Showa', ['昭']],
  ['Heisei', ['平']],
  ['Reiwa', ['令']],
  ['BEFORE_ROC', ['民前', '民国前']],
  ['ROC', ['中華民國', '中华民国', '民国']],
  ['AP', ['SH', 'ش']],
]);

/** The day nearest to an epoch day that a chronology has. */
export function dateNear(chronology: Chronology, epochDay: number): ChronoLocalDate {
  const { minimum, maximum } = chronology.dayCount.epochDays;
  return chronology.dateEpochDay(Math.min(Math.max(epochDay, minimum), maximum));
}

/** 2024-03-15, which lies in a Hebrew leap year and has a Minguo year of three digits. */
export const sampleDate = (chronology: Chronology): ChronoLocalDate => dateNear(chronology, 19_797);

/** The first of each month in a year, and in one that has another number of months, if any has. */
function sampleMonths(chronology: Chronology): ChronoLocalDate[] {
  const { months, years } = chronology.dayCount;
  const { year } = sampleDate(chronology);
  const nearby = [year - 2, year - 1, year].filter((some) => years.isValidValue(some));
  return [...new Map(nearby.map((some) => [months.inYear(some), some]))].flatMap(([count, some]) =>
    Array.from({ length: count }, (_, index) => chronology.date(some, index + 1, 1)),
  );
}

/** Reads the names off formatted dates, so that they are those which `format` writes. */
export function namesIn(chronology: Chronology, locales: readonly Intl.LocalesArgument[]): Names {
  const names: Names = { era: new Map(), month: new Map(), weekday: new Map() };
  const add = <Value>(map: Map<string, Value>, name: string, value: Value): Value => {
    const key = nameKey(plainText(name));
    if (/\D/.test(key) && !map.has(key)) map.set(key, value);
    return map.get(key) ?? value;
  };
  const learn = (date: ChronoLocalDate, parts: readonly Intl.DateTimeFormatPart[]): void => {
    const monthsInYear = chronology.dayCount.months.inYear(date.year);
    for (const { type, value } of parts) {
      if (type === 'era') add(names.era, value, date.era);
      if (type === 'weekday') add(names.weekday, value, date.dayOfWeek);
      if (type === 'month') add(names.month, value, new Map()).set(monthsInYear, date.monthOfYear);
    }
  };
  const months = sampleMonths(chronology);
  const sampleDay = sampleDate(chronology).toEpochDay();
  const week = [-3, -2, -1, 0, 1, 2, 3].map((days) => dateNear(chronology, sampleDay + days));
  for (const locale of locales) {
    for (const dateStyle of formatStyles) {
      const dates = dateStyle === 'full' ? [...months, ...week] : months;
      for (const date of dates) learn(date, datePartsOf(date, locale, { dateStyle }));
    }
    for (const date of week) learn(date, datePartsOf(date, locale, { weekday: 'short' }));
    for (const date of months) learn(date, datePartsOf(date, locale, { month: 'short' }));
    for (const era of chronology.eras()) {
      const displayed = textStyles.map((style) => era.getDisplayName(style, locale));
      for (const name of [...displayed, era.name, ...(otherEraNames.get(era.name) ?? [])]) {
        add(names.era, name, era);
      }
    }
  }
  return names;
}
