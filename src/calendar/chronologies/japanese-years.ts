import { ValueRange } from '../fields/value-range.ts';
import { JapaneseEra, type Reign, reignAfter, reignOf } from './japanese-era.ts';
import { gregorianRules, maxIsoYear } from './solar-rules.ts';

/** The first and last epoch day that an era has in an ISO year. */
export function daysInYear(reign: Reign, isoYear: number): [number, number] {
  const end = reignAfter(reign)?.firstDay ?? Infinity;
  return [
    Math.max(reign.firstDay, gregorianRules.startOfMonth(isoYear, 1)),
    Math.min(end, gregorianRules.startOfMonth(isoYear + 1, 1)) - 1,
  ];
}

/** The number of the era's last year, which may be a part of one. */
export function lastYearOf(reign: Reign): number {
  const next = reignAfter(reign);
  if (!next) return maxIsoYear - reign.firstYear + 1;
  const endsWithYear = next.firstDay === gregorianRules.startOfMonth(next.firstYear, 1);
  return next.firstYear - reign.firstYear + (endsWithYear ? 0 : 1);
}

export function yearOfEraRange(): ValueRange {
  const lengths = JapaneseEra.values().map(reignOf).map(lastYearOf);
  // Java's maximum is one short of the last year that it accepts elsewhere.
  return ValueRange.of(1, Math.min(...lengths), Math.max(...lengths) - 1);
}

/** The shortest year is the first or the last of some era. */
export function dayOfYearRange(): ValueRange {
  const lengths = JapaneseEra.values()
    .map(reignOf)
    .flatMap((reign) =>
      [1, lastYearOf(reign)].map((year) => daysInYear(reign, reign.firstYear + year - 1)),
    )
    .map(([first, last]) => last - first + 1);
  return ValueRange.of(1, Math.min(...lengths), 366);
}
