import { sidebarOf } from '../../site/data/lists/sidebar.ts';
import { surroundingsOf } from '../../site/data/surroundings/surroundings.ts';
import { asJson, hashOf } from '../cache/encodings.ts';
import type { ResultKind, Store } from '../cache/store.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { storedParts } from '../rendering/rendered-thread.ts';
import type { PlannedGroup } from './planned-group.ts';

/** The hash of each thread's surroundings, in the order of the site. */
const storedSurroundings: ResultKind<readonly string[]> = {
  name: 'surroundings',
  encoding: asJson(),
};

/** Two for each rendered thread, so that a change in its surroundings leaves its histories alone. */
export async function* threadGroups(
  { site, renderings, factsKey }: RenderedSite,
  layout: string,
  store: Store,
): AsyncGenerator<PlannedGroup> {
  const [pages, others] = [store.table(storedParts('pages')), store.table(storedParts('others'))];
  const kept = factsKey === null ? null : store.result(storedSurroundings, '', layout + factsKey);
  const known = kept?.known;
  const sidebar = hashOf(sidebarOf(site));
  const hashes: string[] = [];
  for (const [id, thread] of site.community.threads) {
    const versions = renderings.get(id)?.versions;
    if (!versions) continue;
    const surroundings = known ? undefined : await surroundingsOf(site, thread);
    const hash = known?.[hashes.length] ?? hashOf([layout, sidebar, surroundings]);
    hashes.push(hash);
    yield {
      name: `/thread/${id}`,
      key: hash + versions.pages,
      material: async () => ({
        kind: 'thread',
        packed: pages.require(id),
        surroundings: surroundings ?? (await surroundingsOf(site, thread)),
      }),
    };
    yield {
      name: `/histories/${id}`,
      key: layout + versions.others,
      material: () => ({ kind: 'histories', packed: others.require(id) }),
    };
  }
  if (!known) kept?.keep(hashes);
}
