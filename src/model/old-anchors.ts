/** The id that has replaced Stack Exchange's `#11` of an answer, or `#comment500_11` of a comment. */
export function anchorNow(old: string): string | null {
  const [, answer, comment] = /^(?:(\d+)|comment(\d+)_\d+)$/.exec(old) ?? [];
  if (answer !== undefined) return `answer-${answer}`;
  return comment === undefined ? null : `comment-${comment}`;
}
