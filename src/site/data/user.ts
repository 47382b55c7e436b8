import type { Rendered } from '../../markdown/renderer.ts';
import { slugOf } from '../../model/slug.ts';
import type { User } from '../../model/user.ts';
import type { LoadPage, Page, Pages } from '../page.ts';
import type { Site } from '../site.ts';
import { contributionsOf } from './contributions.ts';
import { pageNumbers, type Paging, pagingOf } from './paging.ts';
import { type Contribution, type UserList, userLists } from './user-lists.ts';

export interface UserSection {
  readonly name: string;
  readonly title: string;
  readonly first: readonly Contribution[];
  /** Folded. */
  readonly rest: readonly Contribution[];
  readonly paging: Paging | null;
}

export interface UserContent {
  readonly name: string;
  readonly sample: boolean;
  readonly about: Pick<Rendered, 'html' | 'features'> | null;
  readonly totals: readonly { readonly label: string; readonly count: number }[];
  readonly sections: readonly UserSection[];
}

const shownAtFirst = 15;
const pageSize = 500;

function subpathOf({ name }: UserList, page: number): string {
  return `${name}/page/${page}`;
}

function sectionOf({ routes, say }: Site, { id }: User, list: UserList, page: number): UserSection {
  const items = list.slice((page - 1) * pageSize, page * pageSize);
  const shown = page === 1 ? shownAtFirst : pageSize;
  const urlOf = (to: number): string =>
    routes.user(id) + (to === 1 ? `#${list.name}` : `${subpathOf(list, to)}/`);
  return {
    name: list.name,
    title: say(`user.${list.name}`),
    first: items.slice(0, shown),
    rest: items.slice(shown),
    paging: pagingOf(page, pageNumbers(list.total, pageSize).length, urlOf),
  };
}

function totalsOf(site: Site, { id }: User, lists: readonly UserList[]): UserContent['totals'] {
  const { posts, comments } = contributionsOf(site, id);
  const ways = site.features.hasVotes ? (['up', 'down'] as const) : [];
  return [
    ...lists.map(({ name, total }) => ({ label: site.say(`user.${name}`), count: total })),
    { label: site.say('user.comments'), count: comments },
    ...ways.map((way) => ({
      label: site.say(`user.${way}votes`),
      count: posts.reduce((sum, { votes }) => sum + votes[way], 0),
    })),
  ];
}

async function userPage(site: Site, user: User): Promise<Page<UserContent>> {
  const { routes, renderer } = site;
  const { id, name, sample, about } = user;
  const lists = userLists(site, id);
  const rendered = about === null ? null : await renderer.fragment(about, 'about');
  return {
    meta: {
      title: name,
      description: rendered?.excerpt,
      canonical: routes.user(id),
      section: routes.user(),
      features: rendered?.features,
    },
    content: {
      name,
      sample,
      about: rendered && { html: rendered.html, features: rendered.features },
      totals: totalsOf(site, user, lists),
      sections: lists
        .filter(({ total }) => total > 0)
        .map((list) => sectionOf(site, user, list, 1)),
    },
  };
}

function listPage(site: Site, user: User, list: UserList, page: number): Page<UserContent> {
  const { name, sample } = user;
  const section = sectionOf(site, user, list, page);
  const title = [name, section.title, site.say('pages.number', { number: page })].join(' – ');
  return {
    meta: { title, section: site.routes.user() },
    content: { name, sample, about: null, totals: [], sections: [section] },
  };
}

export function userPages(site: Site): Pages<UserContent> {
  const pages = new Map<string, LoadPage<UserContent>>();
  for (const [id, user] of site.community.users) {
    pages.set(slugOf(id), () => userPage(site, user));
    for (const list of userLists(site, id)) {
      for (const page of pageNumbers(list.total, pageSize).slice(1)) {
        pages.set(`${slugOf(id)}/${subpathOf(list, page)}`, () => listPage(site, user, list, page));
      }
    }
  }
  return pages;
}
