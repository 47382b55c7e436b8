import { discussionUrl } from '../../../model/discussions.ts';
import type { Post } from '../../../model/post.ts';
import type { Link } from '../../../model/settings.ts';
import type { ThreadSite } from '../../site.ts';

type Action = 'answer' | 'comment' | 'vote' | 'edit';

/**
 * Links for what a reader does on GitHub, or null for a post that is not synced from there. A closed
 * discussion still takes part, and a locked one does not.
 */
export function discussionLinks(
  site: ThreadSite,
  post: Post,
  actions: readonly Action[],
): Link[] | null {
  const { settings, posts } = site.community;
  const url = discussionUrl(post, settings);
  if (url === null) return null;
  if (posts.get(post.thread)?.locked) return [];
  return actions.map((action) => ({ name: site.say(`discussion.${action}`), url }));
}
