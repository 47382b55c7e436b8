import type { ThreadSummary } from '../../model/summary.ts';
import type { Page } from '../page.ts';
import type { Site } from '../site.ts';
import { backlinksTo, linkedThreads } from './linked.ts';
import { type PostLink, postLink } from './links.ts';
import { type Neighbours, neighboursOf } from './neighbours.ts';
import { relatedThreads } from './related.ts';
import type { Sidebar } from './sidebar.ts';
import type { OwnThreadContent } from './thread.ts';

/** What a thread's page shows of other threads. It is known only when all have been rendered. */
export interface Surroundings {
  readonly neighbours: Neighbours | null;
  readonly backlinks: readonly PostLink[];
  readonly linked: readonly PostLink[];
  readonly related: readonly PostLink[];
}

export type ThreadContent = OwnThreadContent & Surroundings;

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

export function withSurroundings(
  { meta, content }: Page<OwnThreadContent>,
  surroundings: Surroundings,
  sidebar: Sidebar,
): Page<ThreadContent> {
  return { meta: { ...meta, sidebar }, content: { ...content, ...surroundings } };
}
