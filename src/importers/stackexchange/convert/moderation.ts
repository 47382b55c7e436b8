import type { PostEvent } from '../../../model/post.ts';
import type { HistoryRecord, PostRecord } from '../dump/records.ts';
import { closureGrounds, votersNote } from './closure.ts';
import type { Conversion } from './conversion.ts';

type EventType = PostEvent['type'];

/** By history type. 17 is a migration either way, 35 one away and 36 one here. */
const eventTypes = new Map<number, EventType>([
  [10, 'closed'],
  [11, 'reopened'],
  [12, 'deleted'],
  [13, 'restored'],
  [14, 'locked'],
  [15, 'unlocked'],
  [17, 'migrated'],
  [35, 'migrated'],
  [36, 'migrated'],
]);
const mergedAway = 37;

function addressIn(row: HistoryRecord | undefined, direction: 'from' | 'to'): string | undefined {
  const [, word, url] = /^(from|to) (https?:\/\/\S+)/.exec(row?.comment ?? '') ?? [];
  return word === direction ? url : undefined;
}

/** The row that began a state which nothing has ended. A post that migrates here starts afresh. */
function inForce(
  history: readonly HistoryRecord[],
  begin: EventType,
  end: EventType,
): HistoryRecord | undefined {
  const last = history.findLast((row) => {
    const type = eventTypes.get(row.type);
    return type === begin || type === end || (type === 'migrated' && addressIn(row, 'from'));
  });
  return last && eventTypes.get(last.type) === begin ? last : undefined;
}

/** The `closed`, `locked` and `events` keys of a post, from its history, oldest first. */
export function moderationKeys(
  post: PostRecord,
  history: readonly HistoryRecord[],
  conversion: Conversion,
): object {
  const { authors, dump, say } = conversion;
  const act = (row: HistoryRecord): object => ({ author: authors.keyOf(row.by), date: row.date });
  const details = (row: HistoryRecord, type: EventType): object => {
    if (type === 'migrated') return { from: addressIn(row, 'from'), to: addressIn(row, 'to') };
    if (type === 'closed') {
      return { ...closureGrounds(row, [], conversion), note: votersNote(row, conversion) };
    }
    return { note: row.comment ?? votersNote(row, conversion) };
  };

  const closing =
    inForce(history, 'closed', 'reopened') ??
    history.findLast((row) => eventTypes.get(row.type) === 'closed' && row.date === post.closed);
  const locking = inForce(history, 'locked', 'unlocked');
  const mergedInto = addressIn(
    history.findLast(({ type }) => type === mergedAway),
    'to',
  );
  const events = history.flatMap((row) => {
    const type = eventTypes.get(row.type);
    if (!type || row === closing || row === locking) return [];
    return [{ type, ...act(row), ...details(row, type) }];
  });

  return {
    closed: (closing ?? post.closed) && {
      ...closureGrounds(closing, dump.originals.get(post.id), conversion),
      ...(closing ? act(closing) : { date: post.closed }),
      note: votersNote(closing, conversion),
    },
    locked: locking && {
      ...act(locking),
      note: mergedInto === undefined ? locking.comment : say('import.merged', { url: mergedInto }),
    },
    events: events.length > 0 ? events : undefined,
  };
}
