import type { Instant } from '../../../model/instant.ts';
import type { Act } from '../../../model/post.ts';
import type { Activity } from '../../../model/thread.ts';
import type { ThreadSite } from '../../site.ts';
import { type UserRef, userRef } from './user-ref.ts';

/** Who did something and when, ready to be shown. */
export interface ActView {
  readonly user: UserRef | null;
  readonly date: Instant | null;
}

export interface ActivityView extends ActView {
  readonly kind: Activity['kind'];
}

export function actView(
  { community, routes }: Pick<ThreadSite, 'community' | 'routes'>,
  { author, date }: Act,
): ActView {
  return { user: userRef(author, community, routes), date };
}

export function activityView(site: ThreadSite, activity: Activity): ActivityView {
  return { kind: activity.kind, ...actView(site, activity) };
}
