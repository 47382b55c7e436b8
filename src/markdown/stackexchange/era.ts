import type { Revision } from '../../model/document.ts';
import type { Instant } from '../../model/instant.ts';

/**
 * Stack Exchange rendered a post when it was saved, by that day's rules. Emphasis within a word
 * came late in 2014, code fences in January 2019, and CommonMark in June 2020.
 */
export type Era = 'early' | 'classic' | 'fences' | 'commonmark';

const tableOrFootnote = /^(?=.*\|)(?=.*-)[ |:-]+$|^\[\^\S+\]:/m;

/** Sites switched on different days. On each, a script respelled the posts that needed it. */
function isMigrated(date: Instant, revisions: readonly Revision[]): boolean {
  return revisions.some(
    (each) =>
      each.date !== null && each.date <= date && /^commonmark migration$/i.test(each.summary ?? ''),
  );
}

/** Text without a date gets the old rules, unless it uses what they lacked. */
export function eraOf(date: Instant | null, markdown: string, revisions: readonly Revision[]): Era {
  if (date === null) return tableOrFootnote.test(markdown) ? 'commonmark' : 'fences';
  if (date < '2014-10') return 'early';
  if (date < '2019-01-08') return 'classic';
  return date < '2020-06-17' && !isMigrated(date, revisions) ? 'fences' : 'commonmark';
}
