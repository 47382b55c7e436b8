// Each of these public names is a class as a value, and its interface as a type.

import { AbstractChronology as ChronologyClass } from './abstract-chronology.ts';
import type * as Api from './api.ts';
import { LocalDateTimeValue } from './values/local-date-time.ts';
import { LocalDateValue } from './values/local-date.ts';
import { PeriodValue } from './values/period.ts';
import { ZonedDateTimeValue } from './values/zoned-date-time.ts';

/** Makes `instanceof` narrow to the interface. */
type ClassOf<Instance, Class> = Class & {
  [Symbol.hasInstance](value: unknown): value is Instance;
};

export type AbstractChronology = Api.Chronology;
export const AbstractChronology = ChronologyClass as ClassOf<
  AbstractChronology,
  typeof ChronologyClass
>;

export type ChronoLocalDate = Api.ChronoLocalDate;
export const ChronoLocalDate = LocalDateValue as ClassOf<ChronoLocalDate, typeof LocalDateValue>;

export type ChronoLocalDateTime = Api.ChronoLocalDateTime;
export const ChronoLocalDateTime = LocalDateTimeValue as ClassOf<
  ChronoLocalDateTime,
  typeof LocalDateTimeValue
>;

export type ChronoZonedDateTime = Api.ChronoZonedDateTime;
export const ChronoZonedDateTime = ZonedDateTimeValue as ClassOf<
  ChronoZonedDateTime,
  typeof ZonedDateTimeValue
>;

export type ChronoPeriod = Api.ChronoPeriod;
export const ChronoPeriod = PeriodValue as ClassOf<ChronoPeriod, typeof PeriodValue>;
