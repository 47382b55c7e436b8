import { compareInstants } from '../../model/instant.ts';
import type { Closure, Post, PostEvent } from '../../model/post.ts';
import { builtInCloseReasons } from '../../model/settings.ts';
import type { ClosureMatter, EventMatter } from '../schemas/moderation.ts';
import type { PostMatter } from '../schemas/post.ts';
import { actOf, type ModelContext } from './context.ts';
import { idOfDefinition } from './definitions.ts';

/** A post's closure and lock, and all its events. */
export function buildModeration(
  matter: PostMatter,
  context: ModelContext,
): Pick<Post, 'closed' | 'locked' | 'events'> {
  const closed = matter.closed ? closureOf(matter.closed, context) : null;
  const locked = matter.locked
    ? { ...actOf(matter.locked, context), note: matter.locked.note ?? null }
    : null;

  const listed = (matter.events ?? []).map((event) => eventOf(event, context));
  const present: PostEvent[] = [];
  if (closed) present.push({ type: 'closed', ...closed });
  if (locked) present.push({ type: 'locked', ...locked });
  const unlisted = present.filter(
    ({ type, date }) =>
      !listed.some((event) => event.type === type && (!date || event.date === date)),
  );
  const events = [...listed, ...unlisted].sort((a, b) => compareInstants(a.date, b.date));
  return { closed, locked, events };
}

function closureOf(matter: ClosureMatter, context: ModelContext): Closure {
  const {
    originals = [],
    reason = originals.length > 0 ? 'duplicate' : null,
    note = null,
  } = matter;
  const known = reason && idOfDefinition(reason, context.rules.closeReasons, builtInCloseReasons);
  return { ...actOf(matter, context), reason: known ?? reason, originals, note };
}

function eventOf(matter: EventMatter, context: ModelContext): PostEvent {
  const { type, from = null, to = null, note = null } = matter;
  if (type === 'closed') return { type, ...closureOf(matter, context) };
  const act = actOf(matter, context);
  return type === 'moved' || type === 'migrated'
    ? { type, ...act, from, to }
    : { type, ...act, note };
}
