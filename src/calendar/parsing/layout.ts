import type { ChronoLocalDate } from '../api.ts';
import type { Names } from './names.ts';
import { numberPattern } from './numerals.ts';
import { gap, namePattern } from './plain-text.ts';

/** One way to write a date. Its pattern has a group for each field. */
export interface Layout {
  readonly pattern: RegExp;
  readonly names: Names;
  /** Whether a year of two digits has lost its century. */
  readonly cutsYear?: boolean;
  /** What `format` makes of a date, if the layout is one of its own. */
  readonly write?: (date: ChronoLocalDate) => string;
}

/** Patterns for the fields of a date. */
export type Slots = Readonly<
  Record<'era' | 'year' | 'longYear' | 'month' | 'monthName' | 'day' | 'weekday', string>
>;

function anyOf(names: ReadonlyMap<string, unknown>): string {
  const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length);
  return longestFirst.map(namePattern).join('|') || '(?!)';
}

export function slotsFor(names: Names): Slots {
  return {
    era: `(?<era>${anyOf(names.era)})`,
    year: `(?<year>${numberPattern('{1,10}')})`,
    longYear: `(?<year>[+-]?\\d{3,10})`,
    month: `(?<month>${numberPattern('{1,2}')})`,
    monthName: `(?<monthName>${anyOf(names.month)})`,
    day: `(?<day>${numberPattern('{1,2}')})`,
    weekday: `(?<weekday>${anyOf(names.weekday)})`,
  };
}

/** A pattern for a whole text. Spaces and dots may stand around each part. */
export function patternOf(parts: readonly string[]): RegExp {
  return new RegExp(['^', ...parts, '$'].join(gap), 'u');
}
