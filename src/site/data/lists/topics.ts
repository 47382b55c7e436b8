import type { Link } from '../../../model/settings.ts';
import type { Site } from '../../site.ts';
import { threadGroupsOf } from './thread-groups.ts';

export interface TopicsView {
  readonly tags: readonly (Link & { readonly articles: number })[];
  /** Where there are more than these. */
  readonly allUrl: string | null;
}

const mostShown = 24;

/** The largest tags of a site of articles, by name. Null where it has questions, or no tags. */
export function topicsOf(site: Site): TopicsView | null {
  const used = [...threadGroupsOf(site).byTag].filter(([, threads]) => threads.length > 0);
  if (site.features.hasQuestions || used.length === 0) return null;
  const largest = new Set(used.toSorted(([, a], [, b]) => b.length - a.length).slice(0, mostShown));
  return {
    tags: used
      .filter((tag) => largest.has(tag))
      .map(([name, { length }]) => ({ name, url: site.routes.tag(name), articles: length })),
    allUrl: used.length > mostShown ? site.routes.tag() : null,
  };
}
