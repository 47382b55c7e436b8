import { type AnswerPlace, answerFileUrl } from '../../model/omitted-paths.ts';
import { groupOf } from '../../model/shared-pages.ts';
import { slugOf } from '../../model/slug.ts';
import type { Site } from '../site.ts';
import type { SiteFile } from './site-file.ts';

// About 50 kB, which the 404 page loads to forward one path.
const answersPerFile = 2000;

/** Zero unless the site is compact. */
export function answerFileCount({ routes, community: { posts, threads } }: Site): number {
  return routes.compact ? Math.floor((posts.size - threads.size) / answersPerFile) + 1 : 0;
}

/** What a compact site has in place of a forwarding page for each answer. */
export function answerPlaces(site: Site): SiteFile[] {
  const count = answerFileCount(site);
  if (count === 0) return [];
  const groups = Map.groupBy(
    [...site.community.threads.values()].flatMap(({ answers }) => answers),
    ({ id }) => groupOf(slugOf(id), count),
  );
  return Array.from({ length: count }, (_, number) => ({
    url: answerFileUrl(site.routes, number),
    content: () =>
      JSON.stringify(
        (groups.get(number) ?? []).map((answer): AnswerPlace => [
          answer.id,
          answer.thread,
          answer.page ?? 1,
          site.routes.hasHistory(answer) ? 1 : 0,
        ]),
      ),
  }));
}
