import { tidyBody, type Version } from '../../entry.ts';
import type { SayImport } from '../../words.ts';
import type { Actor, Edit, Post } from '../api/shapes.ts';

/** No login has a space or a letter beyond ASCII, so the name for a deleted user is nobody's. */
export function nameOf(actor: Actor, say: SayImport): string {
  return actor?.login ?? say('import.deletedUser');
}

/** A post's revisions, oldest first. `heading` is in all of them, and `present` in the last. */
export function versionsOf(
  post: Post,
  edits: readonly Edit[],
  heading: object,
  present: object,
  say: SayImport,
): Version[] {
  const common = { ...heading, author: nameOf(post.author, say), created: post.createdAt };
  // The oldest edit is the original, and the newest is the present text.
  const earlier = edits.slice(1).toReversed();
  const snapshots = earlier.map(({ editor, editedAt, deletedAt, diff }, index): Version => {
    const body = deletedAt === null ? diff : null;
    const edited = index === 0 ? undefined : { author: nameOf(editor, say), date: editedAt };
    return {
      frontMatter: { ...common, edited, hidden: body === null || undefined },
      body: tidyBody(body ?? ''),
    };
  });
  const date = edits[0]?.editedAt ?? post.lastEditedAt;
  const edited = date ? { author: nameOf(edits[0]?.editor ?? post.editor, say), date } : undefined;
  return [
    ...snapshots,
    { frontMatter: { ...common, edited, ...present }, body: tidyBody(post.body) },
  ];
}
