import type { Rendered } from '../../markdown/renderer.ts';
import { compareInstants, type Instant } from '../../model/instant.ts';
import type { PostType } from '../../model/post.ts';
import { slugOf } from '../../model/slug.ts';
import type { User, UserId } from '../../model/user.ts';
import type { Page, Pages } from '../page.ts';
import type { Site } from '../site.ts';
import { contributionsOf } from './contributions.ts';
import { postLink } from './links.ts';
import { orders } from './orders.ts';
import { signed } from './votes.ts';

export interface Contribution {
  /** Net votes, or the number of a revision. */
  readonly figure: string;
  readonly titleHtml: string;
  readonly url: string;
  readonly date: Instant | null;
}

export interface UserSection {
  readonly title: string;
  readonly total: number;
  readonly first: readonly Contribution[];
  readonly rest: readonly Contribution[];
  /** Where the list is cut short: how many it leaves out, and the search that finds them, if one can. */
  readonly unlisted: { readonly count: number; readonly url: string | null } | null;
}

export interface UserContent {
  readonly name: string;
  readonly sample: boolean;
  readonly about: Pick<Rendered, 'html' | 'features'> | null;
  readonly totals: readonly { readonly label: string; readonly count: number }[];
  readonly sections: readonly UserSection[];
}

const shownAtFirst = 15;
// A bot's edits can touch every post of a site.
const mostListed = 500;

function sectionOf<Item>(
  title: string,
  items: readonly Item[],
  show: (item: Item) => Contribution,
  searchUrl: () => string | null,
): UserSection {
  const listed = items.slice(0, mostListed).map(show);
  const count = items.length - listed.length;
  return {
    title,
    total: items.length,
    first: listed.slice(0, shownAtFirst),
    rest: listed.slice(shownAtFirst),
    unlisted: count > 0 ? { count, url: searchUrl() } : null,
  };
}

function postSection(site: Site, user: UserId, type: PostType): UserSection {
  const posts = contributionsOf(site, user).posts.filter((post) => post.type === type);
  return sectionOf(
    site.say(`user.${type}s`),
    posts.sort(orders.score),
    (post) => {
      const { votes, ...link } = postLink(site, post);
      return { ...link, figure: signed(votes), date: post.created };
    },
    () => site.routes.search(`user:"${user}" post_type:${type}`),
  );
}

function editSection(site: Site, user: UserId): UserSection {
  const { edits } = contributionsOf(site, user);
  return sectionOf(
    site.say('user.edits'),
    edits.toSorted((a, b) => compareInstants(b.revision.date, a.revision.date)),
    ({ post, revision: { number, date } }) => ({
      figure: `#${number}`,
      titleHtml: site.renderer.title(post).html,
      url: `${site.routes.history(post.id)}#${number}`,
      date,
    }),
    () => null,
  );
}

async function userPage(site: Site, { id, name, sample, about }: User): Promise<Page<UserContent>> {
  const { routes, renderer, say } = site;
  const contributions = contributionsOf(site, id);
  const sections = [
    ...(['question', 'answer', 'article'] as const).map((type) => postSection(site, id, type)),
    editSection(site, id),
  ];
  const received = (way: 'up' | 'down'): number =>
    contributions.posts.reduce((sum, { votes }) => sum + votes[way], 0);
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
      totals: [
        ...sections.map(({ title, total }) => ({ label: title, count: total })),
        { label: say('user.comments'), count: contributions.comments },
        { label: say('user.upvotes'), count: received('up') },
        { label: say('user.downvotes'), count: received('down') },
      ],
      sections: sections.filter(({ total }) => total > 0),
    },
  };
}

export function userPages(site: Site): Pages<UserContent> {
  return new Map(
    Array.from(site.community.users, ([id, user]) => [slugOf(id), () => userPage(site, user)]),
  );
}
