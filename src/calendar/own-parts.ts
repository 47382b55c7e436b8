import type { ChronoLocalDate } from './api.ts';
import { dateTimeFormat } from './intl-formats.ts';

/** A day in Reiwa 1, which shows whether a locale writes an era's first year as 元年. */
const inFirstJapaneseYear = Date.UTC(2019, 11);

/** The date's own era, year, month and day, to stand in the places of Intl's. */
export function ownParts(
  date: ChronoLocalDate,
  locale: Intl.LocalesArgument,
  options: Intl.DateTimeFormatOptions,
): Partial<Record<Intl.DateTimeFormatPartTypes, string | undefined>> {
  const format = dateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  const { numberingSystem } = format.resolvedOptions();
  const digits = (value: number, minimumIntegerDigits = 1): string =>
    value.toLocaleString(locale, { numberingSystem, minimumIntegerDigits, useGrouping: false });
  // A leap year has every day of every Roman month.
  const standIn = format.formatToParts(Date.UTC(2024, date.monthOfYear - 1, date.dayOfMonth));
  const borrowed = (type: string, value: number): string | undefined =>
    date.chronology.intl ? standIn.find((part) => part.type === type)?.value : digits(value);
  const eraStyle = options.era ?? (options.dateStyle === 'short' ? 'narrow' : 'short');
  const isFirstYear = options.calendar === 'japanese' && date.yearOfEra === 1;
  const firstYear = isFirstYear ? format.formatToParts(inFirstJapaneseYear) : [];
  const year =
    options.year === '2-digit' ? digits(date.yearOfEra % 100, 2) : digits(date.yearOfEra);
  return {
    era: date.era.getDisplayName(eraStyle, locale),
    year: firstYear.find((part) => part.type === 'year')?.value ?? year,
    month: borrowed('month', date.monthOfYear),
    day: borrowed('day', date.dayOfMonth),
  };
}
