import type { DayCount } from '../day-count.ts';
import { unsupported } from '../errors.ts';
import { type ChronoField, type DateField, fieldNames } from './chrono-field.ts';
import { dateFields, isDateField } from './date-fields.ts';
import { isTimeField, timeFields } from './time-fields.ts';
import { ValueRange } from './value-range.ts';

const maxOffset = 18 * 3600;

const zoneRanges = new Map<ChronoField, ValueRange>([
  ['instantSeconds', ValueRange.of(-8.64e12, 8.64e12)],
  ['offsetSeconds', ValueRange.of(-maxOffset, maxOffset)],
]);

/** The range of any field in the ISO calendar. */
export function isoRangeOf(field: ChronoField): ValueRange {
  if (isDateField(field)) return dateFields[field].range;
  if (isTimeField(field)) return timeFields[field].range;
  const range = zoneRanges.get(field);
  if (!range) throw unsupported('field', field, fieldNames);
  return range;
}

/** The ranges that follow from a calendar's span of years and its number of months. */
export function derivedRanges({
  years,
  months,
  monthsInYear,
  rules,
}: DayCount): Partial<Record<DateField, ValueRange>> {
  const { minimum: first, maximum: last } = years;
  const hasTwoEras = first < 1;
  const lengthsOfEras = [last, 1 - first];
  return {
    era: ValueRange.of(hasTwoEras ? 0 : 1, 1),
    yearOfEra: hasTwoEras
      ? ValueRange.of(1, Math.min(...lengthsOfEras), Math.max(...lengthsOfEras))
      : years,
    year: years,
    prolepticMonth: ValueRange.of(
      months.toProleptic(first, 1),
      months.toProleptic(last + 1, 1) - 1,
    ),
    monthOfYear: ValueRange.of(1, monthsInYear, monthsInYear + (rules.leapMonth ? 1 : 0)),
  };
}
