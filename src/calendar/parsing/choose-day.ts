import type { ChronoLocalDate, Chronology } from '../api.ts';
import { DateTimeException } from '../errors.ts';
import type { ResolverStyle } from '../resolving/style.ts';
import type { Layout } from './layout.ts';
import { sampleDate } from './names.ts';
import { readNumber } from './numerals.ts';
import { resolveWritten, type WrittenDate } from './written-date.ts';

interface Reading {
  readonly date: ChronoLocalDate;
  readonly layout: Layout;
}

/** Those that pass a test, or all if none does. */
function preferring<Item>(items: readonly Item[], test: (item: Item) => boolean): readonly Item[] {
  const passed = items.filter(test);
  return passed.length > 0 ? passed : items;
}

/** The readings that name a day. If none does, the likeliest one's error is thrown. */
function readingsOf(
  chronology: Chronology,
  candidates: readonly WrittenDate[],
  style: ResolverStyle,
): Reading[] {
  const months = chronology.range('monthOfYear');
  const likely = preferring(candidates, ({ fields }) =>
    months.isValidValue(readNumber(fields.month ?? '1')),
  );
  const readings: Reading[] = [];
  let refusal: DateTimeException | undefined;
  for (const written of likely) {
    try {
      readings.push({ date: resolveWritten(chronology, written, style), layout: written.layout });
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
      refusal ??= error;
    }
  }
  if (refusal && readings.length === 0) throw refusal;
  return readings;
}

/** Where a year could be whole or lack its century, it is the one nearer to our time. */
function distinctDays(chronology: Chronology, readings: readonly Reading[]): ChronoLocalDate[] {
  const { year } = sampleDate(chronology);
  const farthestFirst = readings
    .map(({ date }) => date)
    .sort((a, b) => Math.abs(b.year - year) - Math.abs(a.year - year));
  const keyOf = (date: ChronoLocalDate): string =>
    [date.year % 100, date.monthOfYear, date.dayOfMonth].join();
  return [...new Map(farthestFirst.map((date) => [keyOf(date), date])).values()];
}

/** The one day that a text can mean, of those that its layouts make of it. */
export function chooseDay(
  chronology: Chronology,
  text: string,
  candidates: readonly WrittenDate[],
  style: ResolverStyle,
): ChronoLocalDate {
  const all = readingsOf(chronology, candidates, style);
  const exact = preferring(all, ({ date, layout }) => layout.write?.(date) === text);
  // A locale that writes this very text outweighs the others, but not on the order of day and
  // month: people pad numbers as they like.
  const isSwapped = ({ date }: Reading): boolean =>
    exact.some(
      ({ date: { year, monthOfYear, dayOfMonth } }) =>
        date.year === year && date.monthOfYear === dayOfMonth && date.dayOfMonth === monthOfYear,
    );
  const days = distinctDays(
    chronology,
    all.filter((one) => exact.includes(one) || isSwapped(one)),
  );
  if (days[0] && days.length === 1) return days[0];
  throw new DateTimeException(
    `${JSON.stringify(text)} could be ${days.join(' or ')}. Name its locale, or write the month as a word.`,
  );
}
