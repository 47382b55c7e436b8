import type { Instant } from '../../../model/instant.ts';

interface DayFormat {
  readonly format: Intl.DateTimeFormat;
  /** By `2024-03-02`. Intl is slow, and a site has far fewer days than dates. */
  readonly days: Map<string, string>;
}

const formats = new Map<string, DayFormat>();

/** The day in UTC, which is all that a page without scripts can know to stay true. */
export function formatDay(date: Instant, language: string): string {
  const known = formats.get(language) ?? {
    format: new Intl.DateTimeFormat([language, 'en'], { dateStyle: 'medium', timeZone: 'UTC' }),
    days: new Map<string, string>(),
  };
  const day = date.slice(0, date.indexOf('T'));
  const text = known.days.get(day) ?? known.format.format(Date.parse(date));
  formats.set(language, known);
  known.days.set(day, text);
  return text;
}
