import type { Instant } from '../../model/instant.ts';
import type { NoteKeys } from './matter/note-keys.ts';

/** The day in UTC. Whether a note is due is the one thing that the loader asks the clock for. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** Whether a note waits for a later day, or has expired. `date` counts where its tool waits for it. */
export function isOutOfDate(keys: NoteKeys, date: Instant | undefined): boolean {
  const [from, until] = [keys.date('from') ?? date, keys.date('until')];
  // East of UTC, today's date is tomorrow's for up to 14 hours.
  const lastDue = Date.parse(today()) + 24 * 60 * 60 * 1000;
  return (!!from && Date.parse(from) > lastDue) || (!!until && until.slice(0, 10) <= today());
}
