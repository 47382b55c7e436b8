import type { ThreadSummary } from '../../../model/summary.ts';
import type { Site } from '../../site.ts';
import { postLink } from '../parts/links.ts';
import { backlinksTo, linkedThreads } from './linked.ts';
import { neighboursOf } from './neighbours.ts';
import { relatedThreads } from './related.ts';
import type { Surroundings } from './with-surroundings.ts';

export async function surroundingsOf(
  site: Site,
  { id, opener }: ThreadSummary,
): Promise<Surroundings> {
  const [linked, backlinks] = [linkedThreads(site, id), backlinksTo(site, id)];
  const related = await relatedThreads(site, opener, [...linked, ...backlinks]);
  return {
    neighbours: neighboursOf(site, opener),
    backlinks: backlinks.map((post) => postLink(site, post)),
    linked: linked.map((post) => postLink(site, post)),
    related: related.map((post) => postLink(site, post)),
  };
}
