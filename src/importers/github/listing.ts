import type { GitHubApi } from './api/client.ts';
import { type Repository, repositoryPage } from './api/repository.ts';
import type { Listed } from './api/shapes.ts';
import type { Bookmark } from './stored.ts';

export interface Listing {
  readonly discussions: ReadonlyMap<number, Listed>;
  /** Whether it reached the oldest discussion, so that one which it lacks may be gone. */
  readonly isComplete: boolean;
  readonly bookmark: Omit<Bookmark, 'categories'>;
}

/** Whether a listing has all that changed since the bookmark, and the total shows no other change. */
function accountsFor(listed: readonly Listed[], total: number, since: Bookmark): boolean {
  const added = listed.filter(({ number }) => number > since.highestNumber).length;
  const reachesBack = listed.some(({ updatedAt }) => updatedAt < since.updated);
  return reachesBack && total === since.total + added;
}

/** Lists the discussions that changed since the bookmark, or all if some were deleted or transferred. */
export async function listDiscussions(
  api: GitHubApi,
  { discussions: first }: Repository,
  since: Bookmark | undefined,
): Promise<Listing> {
  const total = first.totalCount;
  const listed = [...first.nodes];
  let { pageInfo } = first;
  while (pageInfo.hasNextPage && !(since && accountsFor(listed, total, since))) {
    const page = (await repositoryPage(api, pageInfo.endCursor)).discussions;
    listed.push(...page.nodes);
    pageInfo = page.pageInfo;
  }
  const highestNumber = listed.reduce(
    (highest, { number }) => Math.max(highest, number),
    since?.highestNumber ?? 0,
  );
  return {
    discussions: new Map(listed.map((each) => [each.number, each])),
    isComplete: !pageInfo.hasNextPage,
    bookmark: { updated: first.nodes[0]?.updatedAt ?? '', total, highestNumber },
  };
}
