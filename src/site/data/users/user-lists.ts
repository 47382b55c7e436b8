import { compareInstants, type Instant } from '../../../model/instant.ts';
import { formatNumber } from '../../../model/numbers.ts';
import type { PostType } from '../../../model/post.ts';
import type { UserId } from '../../../model/user.ts';
import type { Site } from '../../site.ts';
import { postLink } from '../parts/links.ts';
import { orders } from '../parts/orders.ts';
import { signed } from '../parts/votes.ts';
import { contributionsOf } from './contributions.ts';

export interface Contribution {
  /** Net votes, or the number of a revision. Empty on a site without votes. */
  readonly figure: string;
  readonly titleHtml: string;
  readonly url: string;
  readonly date: Instant | null;
}

export interface UserList {
  readonly name: `${PostType}s` | 'edits';
  readonly total: number;
  readonly slice: (start: number, end: number) => Contribution[];
}

/** Sorts on first use, and shows only the items that a page asks for. */
function listOf<Item>(
  name: UserList['name'],
  items: readonly Item[],
  order: (a: Item, b: Item) => number,
  show: (item: Item) => Contribution,
): UserList {
  let sorted: Item[] | undefined;
  return {
    name,
    total: items.length,
    slice: (start, end) => (sorted ??= items.toSorted(order)).slice(start, end).map(show),
  };
}

export function userLists(site: Site, user: UserId): UserList[] {
  const { posts, edits } = contributionsOf(site, user);
  const { language } = site.wording;
  const { hasQuestions, hasVotes } = site.features;
  const types: PostType[] = hasQuestions ? ['question', 'answer', 'article'] : ['article'];
  return [
    ...types.map((type) =>
      listOf(
        `${type}s`,
        posts.filter((post) => post.type === type),
        orders.score,
        (post) => {
          const { votes, titleHtml, url } = postLink(site, post);
          return {
            titleHtml,
            url,
            figure: hasVotes ? signed(votes, language) : '',
            date: post.created,
          };
        },
      ),
    ),
    listOf(
      'edits',
      edits,
      (a, b) => compareInstants(b.revision.date, a.revision.date),
      ({ post, revision: { number, date } }) => ({
        figure: `#${formatNumber(number, language)}`,
        titleHtml: site.renderer.title(post).html,
        url: site.routes.historyOf(post, number),
        date,
      }),
    ),
  ];
}
