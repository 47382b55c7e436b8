import { frameOf } from '../../site/data/frame.ts';
import { sidebarOf } from '../../site/data/sidebar.ts';
import { siteRoutes } from '../../site/route-table.ts';
import type { Bundle } from '../bundle/bundle.ts';
import { unpackRoutes } from '../bundle/load-routes.ts';
import { hashOf } from '../cache/encodings.ts';
import type { Store } from '../cache/store.ts';
import type { ShardKeys } from '../indexing/index-shards.ts';
import type { PublicFiles } from '../output/public-files.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { scratchFolder } from '../scratch.ts';
import type { Portion } from '../shares/portion.ts';
import { joinGroup, shardGroups } from './index-groups.ts';
import { assetGroups, publicGroups } from './plain-groups.ts';
import type { PlannedGroup } from './planned-group.ts';
import { fileGroups, pageGroups } from './site-groups.ts';
import { threadGroups } from './thread-groups.ts';
import { writeGroups, type WriteParts } from './write-groups.ts';

export interface SiteToWrite extends Omit<WriteParts, 'setup' | 'expected'> {
  readonly rendered: RenderedSite;
  readonly portion: Portion;
  readonly shardKeys: ShardKeys;
  /** Stands for all of the site's content. */
  readonly contentKey: string;
  readonly bundle: Bundle;
  readonly publicFiles: PublicFiles;
  readonly store: Store;
}

/** Where groups of several files lie. */
const sharedFolders = /^(?:posts|pagefind|search-data)\//;

async function* planGroups(
  parts: SiteToWrite,
  layout: string,
  salt: string,
): AsyncGenerator<PlannedGroup> {
  const { rendered, portion, shardKeys, store } = parts;
  if (portion.isWhole) {
    yield* publicGroups(parts.publicFiles);
    yield* assetGroups(parts.bundle);
  }
  yield* shardGroups(shardKeys, salt, store);
  yield* threadGroups(rendered, layout, store);
  // A user's pages show nothing of rendered threads, so a share can make them.
  const routes = siteRoutes.filter(({ view }) => portion.isWhole || view === 'user');
  yield* pageGroups(rendered, layout, { routes, includes: portion.hasPage });
  if (!portion.isWhole) return;
  yield* fileGroups(rendered);
  const key = hashOf([salt, parts.contentKey, [...shardKeys]]);
  yield joinGroup(rendered.site, portion.shards, key, store);
}

/** Gathers the files of a site, or of one share, in the next output. */
export async function writeSite(parts: SiteToWrite): Promise<void> {
  const { rendered, bundle, output, publicFiles, portion } = parts;
  const { site } = rendered;
  const { settings, users, tags } = site.community;
  const frame = await frameOf(site);
  const taken = [...publicFiles.files.keys()].filter((path) => sharedFolders.test(path));
  const hasMath = settings.math;
  const layout = hashOf([frame, hasMath, [...bundle.assets.keys()], taken]);
  const routes = unpackRoutes(bundle, scratchFolder());
  const setup = {
    folder: output.folder,
    routes,
    frame,
    sidebar: sidebarOf(site),
    hasMath,
    taken: new Set(taken),
  };
  const expected =
    Math.round(2.5 * portion.threads.length) + (portion.isWhole ? users.size + 5 * tags.size : 0);
  await writeGroups(planGroups(parts, layout, hashOf(taken)), { ...parts, setup, expected });
}
