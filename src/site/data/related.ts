import type { Post } from '../../model/post.ts';
import { ThreadComparer } from '../../search/thread-comparer.ts';
import { oncePerSite, type Site } from '../site.ts';

const shown = 5;

// Titles and tags alone are read, so that editing a body changes no other thread's page.
const comparerOf = oncePerSite(({ community: { threads, settings } }) =>
  ThreadComparer.of(
    [...threads.values()].filter(({ opener }) => !opener.closed),
    {
      language: settings.language,
      read: ({ opener: { title, tags } }) => [{ title, tags, body: '', comments: [] }],
      steady: true,
    },
  ),
);

/** The open threads most like `opener`, of those that share a tag or two words with it. */
export async function relatedThreads(
  site: Site,
  opener: Post,
  without: readonly Post[],
): Promise<Post[]> {
  const comparer = await comparerOf(site);
  const related: Post[] = [];
  for (const { thread, held } of comparer.mostLike([opener.title, ...opener.tags].join(' '))) {
    const other = thread.opener;
    if (other === opener || without.includes(other)) continue;
    if (held > 1 || other.tags.some((tag) => opener.tags.includes(tag))) related.push(other);
    if (related.length === shown) break;
  }
  return related;
}
