import { isEdit } from '../../../model/document.ts';
import type { PostSummary, RevisionSummary } from '../../../model/summary.ts';
import type { UserId } from '../../../model/user.ts';
import { oncePerSite, type Site } from '../../site.ts';

export interface Contributions {
  readonly posts: PostSummary[];
  readonly edits: { readonly post: PostSummary; readonly revision: RevisionSummary }[];
  comments: number;
}

const none = (): Contributions => ({ posts: [], edits: [], comments: 0 });

const contributionsByUser = oncePerSite(({ community }) => {
  const byUser = new Map<UserId | null, Contributions>();
  const of = (user: UserId | null): Contributions => {
    const contributions = byUser.get(user) ?? none();
    byUser.set(user, contributions);
    return contributions;
  };
  for (const post of community.posts.values()) {
    for (const user of new Set([post.author, ...(post.revisions[0]?.coAuthors ?? [])])) {
      of(user).posts.push(post);
    }
    for (const revision of post.revisions.filter(isEdit)) {
      for (const user of [revision.author, ...revision.coAuthors]) {
        of(user).edits.push({ post, revision });
      }
    }
    for (const { replies } of post.comments) {
      for (const { author } of replies) of(author).comments++;
    }
  }
  return byUser;
});

export function contributionsOf(site: Site, user: UserId): Readonly<Contributions> {
  return contributionsByUser(site).get(user) ?? none();
}
