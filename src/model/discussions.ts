import type { Post } from './post.ts';
import type { Settings } from './settings.ts';

/** Where a post stands on GitHub, if the site follows it from there. */
export function discussionUrl(
  { dialect, source }: Pick<Post, 'dialect' | 'source'>,
  { discussions }: Settings,
): string | null {
  return discussions !== undefined && dialect === 'github' ? (source?.url ?? null) : null;
}
