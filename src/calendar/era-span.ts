import type { ChronoLocalDate } from './api.ts';
import type { Era } from './era.ts';
import { DateTimeException } from './errors.ts';
import { epochDayOf, isoText } from './iso-dates.ts';

/** The error for a date that was given in another era than its own. */
export function notInEra(date: ChronoLocalDate, era: Era): Error {
  const next = date.chronology.eras().find(({ value }) => value === era.value + 1);
  const from = era.start ? ` from ${isoText(epochDayOf(era.start))}` : '';
  const to = next?.start ? ` to ${isoText(epochDayOf(next.start) - 1)}` : '';
  return new DateTimeException(
    `${isoText(date.toEpochDay())} is not in ${era.name}, which runs${from}${to}. It is ${date.toString()}.`,
  );
}
