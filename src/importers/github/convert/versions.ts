import { tidyBody, type Version } from '../../entry.ts';
import type { Actor, Edit, Post } from '../api/shapes.ts';

/** No login has a space, so this is nobody's. */
const deletedUser = 'Deleted user';

export function nameOf(actor: Actor): string {
  return actor?.login ?? deletedUser;
}

/** A post's revisions, oldest first. `heading` is in all of them, and `present` in the last. */
export function versionsOf(
  post: Post,
  edits: readonly Edit[],
  heading: object,
  present: object,
): Version[] {
  const common = { ...heading, author: nameOf(post.author), created: post.createdAt };
  // The oldest edit is the original, and the newest is the present text.
  const earlier = edits.slice(1).toReversed();
  const snapshots = earlier.map(({ editor, editedAt, deletedAt, diff }, index): Version => {
    const body = deletedAt === null ? diff : null;
    const edited = index === 0 ? undefined : { author: nameOf(editor), date: editedAt };
    return {
      frontMatter: { ...common, edited, hidden: body === null || undefined },
      body: tidyBody(body ?? ''),
    };
  });
  const date = edits[0]?.editedAt ?? post.lastEditedAt;
  const edited = date ? { author: nameOf(edits[0]?.editor ?? post.editor), date } : undefined;
  return [
    ...snapshots,
    { frontMatter: { ...common, edited, ...present }, body: tidyBody(post.body) },
  ];
}
