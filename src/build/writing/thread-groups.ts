import { sidebarOf } from '../../site/data/sidebar.ts';
import { surroundingsOf } from '../../site/data/surroundings.ts';
import { hashOf } from '../cache/encodings.ts';
import type { Store } from '../cache/store.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { storedParts } from '../rendering/rendered-thread.ts';
import type { PlannedGroup } from './planned-group.ts';

/** Two for each rendered thread, so that a change in its surroundings leaves its histories alone. */
export async function* threadGroups(
  { site, renderings }: RenderedSite,
  layout: string,
  store: Store,
): AsyncGenerator<PlannedGroup> {
  const [pages, others] = [store.table(storedParts('pages')), store.table(storedParts('others'))];
  const sidebar = hashOf(sidebarOf(site));
  for (const [id, thread] of site.community.threads) {
    const versions = renderings.get(id)?.versions;
    if (!versions) continue;
    const surroundings = await surroundingsOf(site, thread);
    yield {
      name: `/thread/${id}`,
      key: hashOf([layout, versions.pages, sidebar, surroundings]),
      material: () => ({ kind: 'thread', packed: pages.require(id), surroundings }),
    };
    yield {
      name: `/histories/${id}`,
      key: layout + versions.others,
      material: () => ({ kind: 'histories', packed: others.require(id) }),
    };
  }
}
