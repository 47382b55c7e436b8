// How a compact site puts many posts or users into one file, and which pages it leaves out.

/** Fixed, so that a user's address stays as the site grows. */
const userGroups = 256;

/** Which of `count` files holds a slug. Case makes no difference, as a forum's links ignore it. */
export function groupOf(slug: string, count: number): number {
  let hash = 0x811c9dc5;
  for (const character of slug.toLowerCase()) {
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  }
  return (hash >>> 8) % count;
}

/** The folder below `users/` that has a user's profile. No slug starts with `~g`. */
export function userGroupOf(slug: string): string {
  return `~group-${groupOf(slug, userGroups)}`;
}

/** The id of a profile on its group's page, or of one of its lists. */
export function userAnchor(slug: string, list?: string): string {
  return `user-${slug}${list ? `~${list}` : ''}`;
}

/** The id of a revision. `answer` is given where an answer's history is on its thread's page. */
export function revisionAnchor(number: number, answer?: string | null): string {
  return answer ? `answer-${answer}-rev-${number}` : String(number);
}

export function fragmentOf(anchor: string): string {
  return `#${encodeURIComponent(anchor)}`;
}

/** The orders in which a compact site has only the first page of a list. */
export const cutOrders: readonly string[] = ['age', 'score'];

/** `score` for `score/page/2`, if a compact site leaves that page out. */
export function cutOrderOf(subpath: string): string | undefined {
  const order = /^(\w+)\/page\/\d+$/.exec(subpath)?.[1];
  return cutOrders.find((cut) => cut === order);
}
