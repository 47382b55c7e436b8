import type { Chronology } from '../api.ts';
import { datePartsOf } from '../format.ts';
import { type Layout, patternOf, type Slots, slotsFor } from './layout.ts';
import { formatStyles, namesIn, sampleDate } from './names.ts';
import { nameKey, namePattern, plainText } from './plain-text.ts';

type Part = Intl.DateTimeFormatPart;

const isNumber = (part: Part | undefined): boolean => /^\d+$/.test(plainText(part?.value ?? ''));

function patternFor({ type, value }: Part, betweenNumbers: boolean, slots: Slots): string {
  if (type === 'year' || type === 'day') return slots[type];
  if (type === 'era' || type === 'weekday') return `${slots[type]}?`;
  if (type === 'month') return isNumber({ type, value }) ? slots.month : slots.monthName;
  const literal = plainText(value);
  // Between numbers, a dot is all that tells one locale's order from another's.
  return betweenNumbers && literal === '.' ? '\\.' : namePattern(nameKey(literal));
}

/** The four layouts in which `format` writes a chronology's dates in a locale. */
export function localeLayouts(chronology: Chronology, locale: Intl.LocalesArgument): Layout[] {
  const names = namesIn(chronology, [locale]);
  const slots = slotsFor(names);
  const sample = sampleDate(chronology);
  return formatStyles.map((dateStyle) => {
    const parts = datePartsOf(sample, locale, { dateStyle });
    const patterns = parts.map((part, at) =>
      patternFor(part, isNumber(parts[at - 1]) && isNumber(parts[at + 1]), slots),
    );
    const year = parts.find(({ type }) => type === 'year');
    return {
      pattern: patternOf(patterns.filter(Boolean)),
      names,
      cutsYear: isNumber(year) && Number(plainText(year?.value ?? '')) !== sample.yearOfEra,
      write: (date) => date.format(locale, dateStyle),
    };
  });
}
