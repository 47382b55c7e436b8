import type { Page } from '../../page.ts';
import type { SidebarView } from '../lists/sidebar.ts';
import type { PostLink } from '../parts/links.ts';
import type { OwnThreadContent } from '../thread/thread.ts';
import type { NeighboursView } from './neighbours.ts';

/** What a thread's page shows of other threads. It is known only when all have been rendered. */
export interface Surroundings {
  readonly neighbours: NeighboursView | null;
  readonly backlinks: readonly PostLink[];
  readonly linked: readonly PostLink[];
  readonly related: readonly PostLink[];
}

export type ThreadContent = OwnThreadContent & Surroundings;

export function withSurroundings(
  { meta, content }: Page<OwnThreadContent>,
  surroundings: Surroundings,
  sidebar: SidebarView,
): Page<ThreadContent> {
  return { meta: { ...meta, sidebar }, content: { ...content, ...surroundings } };
}
