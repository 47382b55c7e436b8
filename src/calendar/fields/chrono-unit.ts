import { unsupported } from '../errors.ts';

/** Java's constants. A unit is its name, so `'days'` does as well. */
export const ChronoUnit = {
  ERAS: 'eras',
  MILLENNIA: 'millennia',
  CENTURIES: 'centuries',
  DECADES: 'decades',
  YEARS: 'years',
  MONTHS: 'months',
  WEEKS: 'weeks',
  DAYS: 'days',
  HALF_DAYS: 'halfDays',
  HOURS: 'hours',
  MINUTES: 'minutes',
  SECONDS: 'seconds',
  MILLIS: 'millis',
  MICROS: 'micros',
  NANOS: 'nanos',
} as const;

export type ChronoUnit = (typeof ChronoUnit)[keyof typeof ChronoUnit];

/** Each unit is a whole number of one of five measures, none of which is fixed in another. */
export const units = {
  eras: { measure: 'eras', size: 1 },
  millennia: { measure: 'years', size: 1000 },
  centuries: { measure: 'years', size: 100 },
  decades: { measure: 'years', size: 10 },
  years: { measure: 'years', size: 1 },
  months: { measure: 'months', size: 1 },
  weeks: { measure: 'days', size: 7 },
  days: { measure: 'days', size: 1 },
  halfDays: { measure: 'nanos', size: 43_200e9 },
  hours: { measure: 'nanos', size: 3600e9 },
  minutes: { measure: 'nanos', size: 60e9 },
  seconds: { measure: 'nanos', size: 1e9 },
  millis: { measure: 'nanos', size: 1e6 },
  micros: { measure: 'nanos', size: 1e3 },
  nanos: { measure: 'nanos', size: 1 },
} as const satisfies Record<ChronoUnit, { measure: ChronoUnit; size: number }>;

export type DateUnit = {
  [Unit in ChronoUnit]: (typeof units)[Unit]['measure'] extends 'nanos' ? never : Unit;
}[ChronoUnit];

export const periodUnits = ['years', 'months', 'days'] as const;
export type PeriodUnit = (typeof periodUnits)[number];

export const nanosPerDay = 86_400e9;
export const unitNames: readonly ChronoUnit[] = Object.values(ChronoUnit);
export const dateUnitNames = unitNames.filter((unit) => units[unit].measure !== 'nanos');

/** The measure and size of a unit, if it is one of those supported. */
export function unitOf(name: string, supported: readonly ChronoUnit[]): (typeof units)[ChronoUnit] {
  const unit = supported.find((candidate) => candidate === name);
  if (!unit) throw unsupported('unit', name, supported);
  return units[unit];
}
