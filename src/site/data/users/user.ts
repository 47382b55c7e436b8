import type { Rendered } from '../../../markdown/rendered.ts';
import { userAnchor, userGroupOf } from '../../../model/shared-pages.ts';
import { slugOf } from '../../../model/slug.ts';
import type { User } from '../../../model/user.ts';
import type { LoadPage, Page, Pages } from '../../page.ts';
import type { Site } from '../../site.ts';
import { pageTitle } from '../parts/page-title.ts';
import { pageNumbers, type Paging, pagingOf } from '../parts/paging.ts';
import { contributionsOf } from './contributions.ts';
import { type Contribution, type UserList, userLists } from './user-lists.ts';

export interface UserSection {
  readonly anchor: string;
  readonly title: string;
  readonly first: readonly Contribution[];
  /** Folded. */
  readonly rest: readonly Contribution[];
  readonly paging: Paging | null;
}

export interface ProfileView {
  /** Only where users share a page. */
  readonly anchor?: string | undefined;
  readonly name: string;
  readonly sample: boolean;
  readonly about: Pick<Rendered, 'html' | 'features'> | null;
  readonly totals: readonly { readonly label: string; readonly count: number }[];
  readonly sections: readonly UserSection[];
}

export interface UserContent {
  /** One, unless the site is compact. */
  readonly profiles: readonly ProfileView[];
}

const shownAtFirst = 15;
const pageSize = 500;

function sectionOf({ routes, say }: Site, { id }: User, list: UserList, page: number): UserSection {
  const items = list.slice((page - 1) * pageSize, page * pageSize);
  const shown = page === 1 ? shownAtFirst : pageSize;
  const urlOf = (to: number): string => routes.userList(id, list.name, to);
  return {
    anchor: routes.compact ? userAnchor(slugOf(id), list.name) : list.name,
    title: say(`user.${list.name}`),
    first: items.slice(0, shown),
    rest: items.slice(shown),
    paging: pagingOf(page, pageNumbers(list.total, pageSize).length, urlOf),
  };
}

function totalsOf(site: Site, { id }: User, lists: readonly UserList[]): ProfileView['totals'] {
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

async function aboutOf({ routes, renderer }: Site, { id, about }: User): Promise<Rendered | null> {
  return about === null ? null : renderer.fragment(about, routes.compact ? `about-${id}` : 'about');
}

function profileOf(site: Site, user: User, about: Rendered | null): ProfileView {
  const lists = userLists(site, user.id);
  return {
    anchor: site.routes.compact ? userAnchor(slugOf(user.id)) : undefined,
    name: user.name,
    sample: user.sample,
    about: about && { html: about.html, features: about.features },
    totals: totalsOf(site, user, lists),
    sections: lists.filter(({ total }) => total > 0).map((list) => sectionOf(site, user, list, 1)),
  };
}

async function userPage(site: Site, user: User): Promise<Page<UserContent>> {
  const about = await aboutOf(site, user);
  return {
    meta: {
      title: user.name,
      description: about?.excerpt,
      canonical: site.routes.user(user.id),
      section: site.routes.user(),
      features: about?.features,
    },
    content: { profiles: [profileOf(site, user, about)] },
  };
}

async function groupPage(site: Site, users: readonly User[]): Promise<Page<UserContent>> {
  const profiles: ProfileView[] = [];
  for (const user of users) profiles.push(profileOf(site, user, await aboutOf(site, user)));
  const features = [...new Set(profiles.flatMap(({ about }) => about?.features ?? []))];
  return {
    meta: { title: site.say('nav.users'), section: site.routes.user(), features },
    content: { profiles },
  };
}

function listPage(site: Site, user: User, list: UserList, page: number): Page<UserContent> {
  const { name, sample } = user;
  const section = sectionOf(site, user, list, page);
  const title = pageTitle(site, `${name} – ${section.title}`, page);
  return {
    meta: { title, section: site.routes.user() },
    content: { profiles: [{ name, sample, about: null, totals: [], sections: [section] }] },
  };
}

export function userPages(site: Site): Pages<UserContent> {
  const pages = new Map<string, LoadPage<UserContent>>();
  for (const [id, user] of site.community.users) {
    if (!site.routes.compact) pages.set(slugOf(id), () => userPage(site, user));
    const { posts, edits } = contributionsOf(site, id);
    if (Math.max(posts.length, edits.length) <= pageSize) continue;
    for (const list of userLists(site, id)) {
      for (const page of pageNumbers(list.total, pageSize).slice(1)) {
        pages.set(`${slugOf(id)}/${list.name}/page/${page}`, () =>
          listPage(site, user, list, page),
        );
      }
    }
  }
  const sharing = site.routes.compact ? site.community.users.values() : [];
  for (const [group, users] of Map.groupBy(sharing, ({ id }) => userGroupOf(slugOf(id)))) {
    pages.set(group, () => groupPage(site, users));
  }
  return pages;
}
