import { onePage, type Page, type Pages } from '../../page.ts';
import { oncePerSite, type Site } from '../../site.ts';
import { pageTitle } from '../parts/page-title.ts';
import { pageNumbers, pageOf, type Paging, pagingOf } from '../parts/paging.ts';
import type { UserRef } from '../parts/user-ref.ts';
import { contributionsOf } from './contributions.ts';

export interface UserCard extends UserRef {
  readonly sample: boolean;
  readonly posts: number;
}

export interface UserIndex {
  readonly users: readonly UserCard[];
  readonly paging: Paging | null;
}

const pageSize = 120;

const cardsOf = oncePerSite((site): UserCard[] =>
  Array.from(site.community.users.values(), ({ id, name, sample }) => ({
    name,
    url: site.routes.user(id),
    sample,
    posts: contributionsOf(site, id).posts.length,
  })).sort((a, b) => b.posts - a.posts),
);

function indexPage(site: Site, number: number, last: number): Page<UserIndex> {
  const { routes, say } = site;
  // No id has the slug `~page`, so no user's page is in the way.
  const urlOf = (to: number): string => routes.user() + (to === 1 ? '' : `~page/${to}/`);
  const title = pageTitle(site, say('nav.users'), number);
  return {
    meta: { title, canonical: urlOf(number), section: routes.user() },
    content: {
      users: pageOf(cardsOf(site), number, pageSize),
      paging: pagingOf(number, last, urlOf),
    },
  };
}

export function firstUserIndexPage(site: Site): Pages<UserIndex> {
  return onePage(() => indexPage(site, 1, pageNumbers(site.community.users.size, pageSize).length));
}

export function userIndexPages(site: Site): Pages<UserIndex> {
  const numbers = pageNumbers(site.community.users.size, pageSize);
  return new Map(
    numbers
      .slice(1)
      .map((number) => [String(number), () => indexPage(site, number, numbers.length)]),
  );
}
