import type { Resolution } from './resolution.ts';

/** Derives the year and the month from `prolepticMonth`. */
export function deriveFromProlepticMonth(fields: Resolution): void {
  if (!fields.has('prolepticMonth')) return;
  const { years, months } = fields.chronology.dayCount;
  const { year, month } = months.fromProleptic(fields.raw('prolepticMonth'));
  years.checkValidValue(year, 'year');
  fields.derive('monthOfYear', month, 'prolepticMonth');
  fields.derive('year', year, 'prolepticMonth');
}

/** Derives the year from `yearOfEra`. Only the strict style refuses to assume the current era. */
export function deriveFromYearOfEra(fields: Resolution): void {
  const { chronology } = fields;
  let era = fields.has('era') ? fields.checked('era') : undefined;
  if (!fields.has('yearOfEra')) return;
  const yearOfEra = fields.value('yearOfEra');
  if (fields.has('year')) era ??= chronology.dateYearDay(fields.raw('year'), 1).era.value;
  if (fields.style !== 'strict') era ??= chronology.range('era').maximum;
  if (era === undefined) return;
  fields.derive('year', chronology.prolepticYear(era, yearOfEra), 'yearOfEra');
}
