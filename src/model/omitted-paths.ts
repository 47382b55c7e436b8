// Where the paths that a compact site leaves out lead. Its 404 page follows them.
import { decodeSegment } from './redirects.ts';
import type { Routes } from './routes.ts';
import { cutOrderOf, fragmentOf, groupOf, userAnchor, userGroupOf } from './shared-pages.ts';
import { slugOf } from './slug.ts';

/** Where an answer is read, and whether it has a history. */
export type AnswerPlace = readonly [id: string, thread: string, page: number, hasHistory: 0 | 1];

type Address = Pick<URL, 'pathname' | 'search' | 'hash'>;

export interface CompactSite {
  readonly routes: Routes;
  /** The number of files that list the places of answers. */
  readonly answerFiles: number;
  /** Each gives nothing for a file that is not there. */
  readonly placesIn: (url: string) => Promise<readonly AnswerPlace[]>;
  readonly idsIn: (url: string) => Promise<readonly string[]>;
}

export function answerFileUrl(routes: Routes, number: number): string {
  return routes.at(`posts/~answers/${number}.json`);
}

async function placeOf(slug: string, site: CompactSite): Promise<AnswerPlace | undefined> {
  const places = await site.placesIn(answerFileUrl(site.routes, groupOf(slug, site.answerFiles)));
  return places.find(([id]) => slugOf(id) === slug);
}

function answerUrl([id, thread, page]: AnswerPlace, { hash }: Address, routes: Routes): string {
  // These name a comment or a heading of the answer.
  const isCloser = /^#(?:comment|p-)/.test(hash);
  return isCloser ? routes.thread(thread, page) + hash : routes.post({ id, thread, page });
}

function historyUrl([id, thread]: AnswerPlace, { search, hash }: Address, routes: Routes): string {
  const revision = /^#\d+$/.test(hash) ? Number(hash.slice(1)) : undefined;
  const query = search && `${search}&answer=${encodeURIComponent(id)}`;
  return routes.historyOf({ id, thread }, revision).replace('#', () => `${query}#`);
}

async function userUrl(slug: string, { hash }: Address, site: CompactSite): Promise<string | null> {
  const page = site.routes.at(`users/${userGroupOf(slug)}/`);
  const ids = await site.idsIn(page);
  const [found] = [userAnchor(slug, hash.slice(1)), userAnchor(slug)].flatMap((wanted) =>
    ids.includes(wanted) ? wanted : ids.filter((id) => id.toLowerCase() === wanted.toLowerCase()),
  );
  return found === undefined ? null : page + fragmentOf(found);
}

/** Null for an address that the site would not have without `compact` either. */
export async function omittedUrlNow(address: Address, site: CompactSite): Promise<string | null> {
  const { routes } = site;
  if (!address.pathname.startsWith(routes.base)) return null;
  const path = address.pathname.slice(routes.base.length).replace(/\/(?:index\.html)?$/, '');
  const [section, name, ...below] = path.split('/');
  if (!name) return null;
  const [slug, rest] = [decodeSegment(name), below.join('/')];

  if (section === 'users') return rest === '' ? userUrl(slug, address, site) : null;
  if (section === 'tags' || section === 'categories') {
    const order = cutOrderOf(rest);
    return order ? routes.at(`${section}/${name}/${order}/`) : null;
  }
  if (section !== 'posts' || (rest !== '' && rest !== 'history')) return null;
  const place = await placeOf(slug, site);
  // A thread without edits is its own history.
  if (!place) return rest === '' ? null : routes.at(`posts/${name}/`);
  const [, , , hasHistory] = place;
  return (rest === 'history' && hasHistory ? historyUrl : answerUrl)(place, address, routes);
}
