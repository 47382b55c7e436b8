import { compareInstants } from '../../../model/instant.ts';
import { subjectOf } from '../../../model/note.ts';
import type { PostSummary } from '../../../model/summary.ts';
import { oncePerSite, type Site } from '../../site.ts';
import { type PostLink, postLink } from '../parts/links.ts';

export interface NeighboursView {
  readonly previous: PostLink | null;
  readonly next: PostLink | null;
}

interface Placed {
  readonly post: PostSummary;
  readonly series: string;
  readonly position: number;
  readonly date: string | null;
  readonly name: string;
}

function placed(post: PostSummary): Placed {
  const { note, file, category, created } = post;
  const series = note ? (note.topic?.folder ?? note.folder) : `\0${category}`;
  const subject = subjectOf(file);
  const opensSeries = (subject || '.') === series;
  return {
    post,
    series,
    position: opensSeries ? -Number.MAX_VALUE : (note?.position ?? Number.MAX_VALUE),
    // A manual's pages are in the order of their names, whenever they were committed.
    date: note && !note.isDated ? null : created,
    name: subject.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0')),
  };
}

function inReadingOrder(a: Placed, b: Placed): number {
  const byName = Number(a.name > b.name) - Number(a.name < b.name);
  return a.position - b.position || compareInstants(a.date, b.date) || byName;
}

const stepsOf = oncePerSite((site) => {
  const { hasQuestions } = site.features;
  const articles = [...site.community.posts.values()]
    .filter(({ note, type }) => type === 'article' && (note !== undefined || !hasQuestions))
    .map(placed);
  const steps = new Map<PostSummary, readonly (PostSummary | undefined)[]>();
  for (const series of Map.groupBy(articles, (each) => each.series).values()) {
    const posts = series.sort(inReadingOrder).map(({ post }) => post);
    posts.forEach((post, index) => steps.set(post, [posts[index - 1], posts[index + 1]]));
  }
  return steps;
});

/** The articles before and after this one in its folder, or in a site of articles, its category. */
export function neighboursOf(site: Site, post: PostSummary): NeighboursView | null {
  const [previous, next] = stepsOf(site).get(post) ?? [];
  if (!previous && !next) return null;
  return {
    previous: previous ? postLink(site, previous) : null,
    next: next ? postLink(site, next) : null,
  };
}
