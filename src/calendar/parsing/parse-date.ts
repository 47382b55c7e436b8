import type { ChronoLocalDate, Chronology } from '../api.ts';
import { DateTimeParseException } from '../errors.ts';
import { checkStyle, type ResolverStyle } from '../resolving/style.ts';
import { chooseDay } from './choose-day.ts';
import { layoutGroups } from './layout-search.ts';
import type { Layout } from './layout.ts';
import { sampleDate } from './names.ts';
import { plainText } from './plain-text.ts';
import type { WrittenDate } from './written-date.ts';

/** Longer than any locale's longest date. */
const maxLength = 200;

function matches(plain: string, layouts: readonly Layout[]): WrittenDate[] {
  return layouts.flatMap((layout) => {
    const fields = layout.pattern.exec(plain)?.groups;
    return fields ? [{ layout, fields }] : [];
  });
}

export function parseDate(
  chronology: Chronology,
  given: unknown,
  style: ResolverStyle,
  locale: Intl.LocalesArgument,
): ChronoLocalDate {
  checkStyle(style);
  const text = String(given).trim();
  const isReadable = text.length <= maxLength && text !== '';
  const plain = isReadable ? plainText(text).trim() : '';
  for (const layouts of isReadable ? layoutGroups(chronology, locale) : []) {
    const candidates = matches(plain, layouts);
    if (candidates.length > 0) return chooseDay(chronology, text, candidates, style);
  }
  const shown = JSON.stringify(text.slice(0, maxLength));
  const example = sampleDate(chronology).format(locale ?? chronology.intl?.locale ?? 'en', 'long');
  throw new DateTimeParseException(
    `${shown} is not a date of the ${chronology.id} calendar. Write one such as ${example}.`,
  );
}
