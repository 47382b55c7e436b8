import type { ChronoLocalDate } from './api.ts';
import type { Era } from './era.ts';
import { DateTimeException } from './errors.ts';
import { epochDayOf, isoText } from './iso-dates.ts';

/** The error for a date that was given in another era than its own. */
export function notInEra(date: ChronoLocalDate, era: Era): Error {
  const next = date.chronology.eras().find(({ value }) => value === era.value + 1);
  const day = isoText(date.toEpochDay());
  const first = era.start && isoText(epochDayOf(era.start));
  const last = next?.start ? isoText(epochDayOf(next.start) - 1) : null;
  const span = (first ? ` from ${first}` : '') + (last ? ` to ${last}` : '');
  return new DateTimeException(
    `${day} is not in ${era.name}, which runs${span}. It is ${date.toString()}.`,
    { facts: { kind: 'era', date: day, first, last, era } },
  );
}
