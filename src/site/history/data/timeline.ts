import { compareInstants } from '../../../model/instant.ts';
import type { Post } from '../../../model/post.ts';
import type { HistoryContext } from './context.ts';
import { eventEntry, type EventEntry } from './event-entry.ts';
import type { RevisionEntry } from './revision-entry.ts';

export type Entry = RevisionEntry | EventEntry;

/**
 * Some revisions, given oldest first, and the events that follow each; newest first. Revisions keep
 * their order whatever their dates say. An event without a date stands on top, as it tells the
 * post's present state.
 */
export function timelineOf(
  revisions: readonly RevisionEntry[],
  post: Post | null,
  context: HistoryContext,
): Entry[] {
  if (!post) return revisions.toReversed();

  const eventsByRevision = Map.groupBy(post.events, (event) => {
    const next = post.revisions.findIndex(
      ({ date }, index) =>
        index > 0 && event.date !== null && compareInstants(date, event.date) > 0,
    );
    return next < 0 ? post.revisions.length : next;
  });
  const entries = revisions.flatMap((revision): Entry[] => [
    revision,
    ...(eventsByRevision.get(revision.number) ?? []).map((event) =>
      eventEntry(event, post, context),
    ),
  ]);
  const lacksImport = post.source && !post.events.some(({ type }) => type === 'imported');
  if (lacksImport && revisions[0]?.number === 1) {
    const origin = { type: 'imported', author: null, date: null, note: null } as const;
    entries.unshift(eventEntry(origin, post, context));
  }
  return entries.reverse();
}
