import type { Post, Topic } from '../api/topic.ts';

type EventType = 'closed' | 'reopened' | 'locked' | 'unlocked';

/** An archived topic can no longer be changed in any way, which is what a lock says here. */
const eventTypes = new Map<string | undefined, EventType>([
  ['closed.enabled', 'closed'],
  ['autoclosed.enabled', 'closed'],
  ['closed.disabled', 'reopened'],
  ['autoclosed.disabled', 'reopened'],
  ['archived.enabled', 'locked'],
  ['archived.disabled', 'unlocked'],
]);

/** The keys that say what moderators did to a topic, from its state and from its event posts. */
export function moderationKeys(topic: Topic, eventPosts: readonly Post[]): object {
  const events = eventPosts.flatMap(({ action_code, username, created_at, raw }) => {
    const type = eventTypes.get(action_code);
    return type ? { type, author: username, date: created_at, note: raw?.trim() || undefined } : [];
  });
  const stateOf = (type: EventType): object | true => {
    const event = events.findLast((each) => each.type === type);
    return event ? { ...event, type: undefined } : true;
  };
  return {
    pinned: topic.pinned || topic.unpinned || topic.pinned_at !== undefined || undefined,
    closed: topic.closed ? stateOf('closed') : undefined,
    locked: topic.archived ? stateOf('locked') : undefined,
    events: events.length > 0 ? events : undefined,
  };
}
