import type { ChronoLocalDate } from './api.ts';
import { DateTimeException, fromIntl } from './errors.ts';
import { dateTimeFormat } from './intl-formats.ts';
import { ownParts } from './own-parts.ts';

/** What Intl formats. A value without a zone is read as if it were in UTC. */
interface Moment {
  epochMilliseconds: number;
  hasTime?: boolean;
  timeZone?: string;
}

type Options = Intl.DateTimeFormatOptions;

const maxMilliseconds = 8.64e15;

export function formatLocalized(
  date: ChronoLocalDate,
  moment: Moment,
  locale: Intl.LocalesArgument,
  given: Options = {},
): string {
  const format = formatFor(date, moment, locale, given);
  // The parts do not always add up to this text: V8 keeps narrow spaces in them.
  if (intlAgreesOn(date)) return format.format(moment.epochMilliseconds);
  return partsOf(date, moment, locale, given)
    .map(({ value }) => value)
    .join('');
}

/** The parts of a formatted date. */
export function datePartsOf(
  date: ChronoLocalDate,
  locale: Intl.LocalesArgument,
  given: Options,
): Intl.DateTimeFormatPart[] {
  return partsOf(date, { epochMilliseconds: date.toEpochDay() * 86_400_000 }, locale, given);
}

function intlAgreesOn(date: ChronoLocalDate): boolean {
  const { intl } = date.chronology;
  return intl !== undefined && (intl.agreesOn?.(date) ?? true);
}

function partsOf(
  date: ChronoLocalDate,
  moment: Moment,
  locale: Intl.LocalesArgument,
  given: Options,
): Intl.DateTimeFormatPart[] {
  const parts = formatFor(date, moment, locale, given).formatToParts(moment.epochMilliseconds);
  if (intlAgreesOn(date)) return parts;
  const own = ownParts(date, locale, optionsFor(date, moment, given));
  return parts.map(({ type, value }) => ({ type, value: own[type] ?? value }));
}

function formatFor(
  date: ChronoLocalDate,
  moment: Moment,
  locale: Intl.LocalesArgument,
  given: Options,
): Intl.DateTimeFormat {
  const options = { ...optionsFor(date, moment, given), timeZone: moment.timeZone ?? 'UTC' };
  const format = fromIntl(locale, given, () => dateTimeFormat(locale, options));
  if (Math.abs(moment.epochMilliseconds) > maxMilliseconds) {
    throw new DateTimeException(
      `${date.toString()} is outside the range that Intl formats, -271821-04-20 to +275760-09-13.`,
    );
  }
  return format;
}

function optionsFor(date: ChronoLocalDate, { hasTime, timeZone }: Moment, given: Options): Options {
  const calendar = date.chronology.intl?.calendar ?? 'gregory';
  // The two longer styles name a zone, which a local date-time does not have.
  const namesZone = given.timeStyle === 'full' || given.timeStyle === 'long';
  if (namesZone && !timeZone) return { ...given, calendar, timeStyle: 'medium' };
  if (!hasTime || Object.keys(given).length > 0) return { ...given, calendar };
  return { calendar, dateStyle: 'medium', timeStyle: timeZone ? 'long' : 'medium' };
}

/** Before the reform of 1582, some of Intl's calendars count Julian days. */
export function isAfterReform(date: ChronoLocalDate): boolean {
  return date.toEpochDay() >= -141_427;
}
