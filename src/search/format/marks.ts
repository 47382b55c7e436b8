// No word or symbol starts with one of these, so marked forms are never found by accident.

/** Before a glued word's form. It shares the plain word's stem, but no phrase or prefix finds it. */
export const gluedMark = '‿';

/** Before a form in a comment, and before its stems. To the posts' words they are other words. */
export const commentMark = '¶';

/** Among a stem's forms in the dictionary, before where its `PostList` is. */
export const listMark = '§';

export function withoutCommentMark(key: string): string {
  return key.startsWith(commentMark) ? key.slice(commentMark.length) : key;
}
