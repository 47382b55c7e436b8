export type { ChronologyDefinition } from './abstract-chronology.ts';
export type { Amounts, FormatStyle } from './api.ts';
export { HebrewChronology, HebrewEra } from './chronologies/hebrew.ts';
export { HijrahChronology, HijrahEra } from './chronologies/hijrah.ts';
export { IsoChronology, IsoEra } from './chronologies/iso.ts';
export { JapaneseEra } from './chronologies/japanese-era.ts';
export { JapaneseChronology } from './chronologies/japanese.ts';
export { JulianChronology, JulianEra, JulianGregorianChronology } from './chronologies/julian.ts';
export { MinguoChronology, MinguoEra } from './chronologies/minguo.ts';
export { PersianChronology, PersianEra } from './chronologies/persian.ts';
export { ThaiBuddhistChronology, ThaiBuddhistEra } from './chronologies/thai-buddhist.ts';
export { Chronology } from './chronology.ts';
export {
  AbstractChronology,
  ChronoLocalDate,
  ChronoLocalDateTime,
  ChronoPeriod,
  ChronoZonedDateTime,
} from './classes.ts';
export { Clock } from './clock.ts';
export type { CalendarRules } from './day-count.ts';
export { Era, type EraDefinition, type EraLike, type TextStyle } from './era.ts';
export {
  DateTimeException,
  DateTimeParseException,
  UnsupportedTemporalTypeException,
} from './errors.ts';
export {
  ChronoField,
  type DateField,
  type FieldValues,
  type TimeField,
} from './fields/chrono-field.ts';
export { ChronoUnit, type DateUnit } from './fields/chrono-unit.ts';
export { ValueRange } from './fields/value-range.ts';
export type { DateLike } from './iso-dates.ts';
export { ResolverStyle } from './resolving/style.ts';
export { Temporal } from './temporal.ts';
export type { TimeLike } from './values/time-of-day.ts';
