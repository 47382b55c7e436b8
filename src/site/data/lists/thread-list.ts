import type { Link } from '../../../model/settings.ts';
import { cutOrders } from '../../../model/shared-pages.ts';
import type { Meta } from '../../page.ts';
import type { Site } from '../../site.ts';
import { type CountedAs, countedAs } from '../features.ts';
import { orders } from '../parts/orders.ts';
import { pageTitle } from '../parts/page-title.ts';
import { pageNumbers, pageOf, type Paging, pagingOf } from '../parts/paging.ts';
import { sidebarOf } from './sidebar.ts';
import type { Listed } from './thread-groups.ts';
import { type ThreadRowView, threadRow } from './thread-row.ts';

export interface ThreadListView {
  readonly total: number;
  /** The word that counts them. */
  readonly counted: CountedAs;
  readonly views: readonly (Link & { readonly current: boolean })[];
  readonly rows: readonly ThreadRowView[];
  readonly paging: Paging | null;
  /** Whether a compact site leaves out the further pages of this order. */
  readonly isCut: boolean;
  readonly feedUrl: string;
}

/** The threads of one category or tag, and the page that opens them. */
export interface ThreadGroup {
  readonly title: string;
  readonly url: string;
  readonly threads: readonly Listed[];
  /** Whether pinned threads head its opening order. */
  readonly hasPins?: boolean;
}

export interface ListPage {
  /** Below the group's own page: `''`, `/score` or `/score/page/2`. */
  readonly subpath: string;
  readonly load: () => { readonly meta: Meta; readonly list: ThreadListView };
}

const pageSize = 30;
const views = ['activity', 'age', 'score', 'unanswered'] as const;
type View = (typeof views)[number];

/** A site of articles has no use for the orders by answers and votes. */
function viewsOf(site: Site): View[] {
  const { hasQuestions, hasVotes } = site.features;
  return views.filter(
    (view) => (view !== 'unanswered' || hasQuestions) && (view !== 'score' || hasVotes),
  );
}

function isUnanswered({ thread: { opener, answers } }: Listed): boolean {
  return opener.type === 'question' && !opener.closed && answers.length === 0;
}

function inOrder(threads: readonly Listed[], view: View, { hasPins }: ThreadGroup): Listed[] {
  const sorted = threads.toSorted(orders[view === 'unanswered' ? 'age' : view]);
  const rank = ({ thread }: Listed): number => (thread.opener.pinned ? 0 : 1);
  return hasPins && view === 'activity' ? sorted.sort((a, b) => rank(a) - rank(b)) : sorted;
}

function subpathOf(view: View, number: number): string {
  return (view === 'activity' ? '' : `/${view}`) + (number === 1 ? '' : `/page/${number}`);
}

function viewPages(site: Site, group: ThreadGroup, view: View): ListPage[] {
  const { say } = site;
  const urlOf = (to: View, number: number): string =>
    `${group.url.slice(0, -1)}${subpathOf(to, number)}/`;
  const threads = view === 'unanswered' ? group.threads.filter(isUnanswered) : group.threads;
  const isCut = site.routes.compact && cutOrders.includes(view) && threads.length > pageSize;
  const numbers = isCut ? [1] : pageNumbers(threads.length, pageSize);
  const feed = { name: group.title, url: `${group.url}feed.xml` };
  const name = view === 'activity' ? group.title : `${group.title} – ${say(`order.${view}`)}`;
  let sorted: readonly Listed[] | undefined;
  return numbers.map((number) => ({
    subpath: subpathOf(view, number),
    load: () => {
      sorted ??= inOrder(threads, view, group);
      const title = pageTitle(site, name, number);
      return {
        meta: { title, canonical: urlOf(view, number), feed, sidebar: sidebarOf(site) },
        list: {
          total: threads.length,
          counted: countedAs(site),
          views: viewsOf(site).map((to) => ({
            name: say(`order.${to}`),
            url: urlOf(to, 1),
            current: to === view,
          })),
          rows: site.texts.shared(
            pageOf(sorted, number, pageSize).map((listed) => threadRow(site, listed)),
          ),
          paging: pagingOf(number, numbers.length, (to) => urlOf(view, to)),
          isCut,
          feedUrl: feed.url,
        },
      };
    },
  }));
}

/** Every page of a group in every order, its opening page first. */
export function listPages(site: Site, group: ThreadGroup): ListPage[] {
  // Without `folders`, an order that has no tab keeps the address that it always had.
  const built = site.community.folders.length > 0 ? viewsOf(site) : views;
  return built.flatMap((view) => viewPages(site, group, view));
}
