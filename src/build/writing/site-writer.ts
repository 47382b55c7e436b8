import type { ReportProgress } from '../../model/progress.ts';
import { frameOf } from '../../site/data/frame.ts';
import { sidebarOf } from '../../site/data/lists/sidebar.ts';
import { unpackRoutes } from '../bundle/unpack-routes.ts';
import { hashOf } from '../cache/encodings.ts';
import type { Indexing } from '../indexing/index-shards.ts';
import { takenPaths } from '../output/public-files.ts';
import { writeFactTables } from './fact-tables.ts';
import { shardGroups, startJoin } from './index-groups.ts';
import { planGroups, type PlanParts } from './plan.ts';
import { writeGroups, type WriteParts } from './write-groups.ts';

export interface SiteToWrite extends PlanParts, Pick<WriteParts, 'shares' | 'workers'> {
  /** Stands for all of the site's content, and its address. */
  readonly contentKey: string;
  readonly indexing: Indexing;
}

/** Gathers the files of a site, or of one share, in the next output. */
export interface SiteWriter {
  /** All files but those of the index. */
  readonly writePages: (progress: ReportProgress) => Promise<void>;
  readonly writeIndex: (progress: ReportProgress) => Promise<void>;
}

export async function siteWriter(parts: SiteToWrite): Promise<SiteWriter> {
  const { rendered, bundle, output, publicFiles, portion, indexing, store } = parts;
  const { site } = rendered;
  const { settings, users, tags } = site.community;
  const frame = await frameOf(site);
  const taken = takenPaths(publicFiles);
  const setup = {
    folder: output.folder,
    isShare: !portion.isWhole,
    routes: unpackRoutes(bundle),
    frame,
    sidebar: sidebarOf(site),
    hasMath: settings.math,
    taken: new Set(taken),
  };
  const salt = hashOf(taken);
  const joinKey = hashOf([salt, parts.contentKey, [...indexing.keys]]);
  const joinParts = { ...parts, setup, members: portion.shards };
  // The join holds every shard's summary, and a large site's last pages already take the most memory.
  const earlyJoin =
    portion.isWhole && !parts.workers.isForLargeSite ? startJoin(joinKey, joinParts) : null;
  return {
    async writePages(report) {
      const layout = hashOf([frame, settings.math, [...bundle.assets.keys()], taken]);
      // To count the groups would be half of the work.
      const about =
        Math.round(2.5 * portion.threads.length) +
        (portion.isWhole ? users.size + 5 * tags.size : 0);
      const onGroup = (count: number): void => {
        report(Math.min(count, about), about);
      };
      await writeGroups(planGroups(parts, layout), { ...parts, setup, onGroup });
    },
    async writeIndex(report) {
      indexing.help(report);
      if (portion.isWhole) {
        const finishJoin = earlyJoin ?? startJoin(joinKey, joinParts);
        await finishJoin(writeFactTables(salt, joinParts));
      }
      await indexing.finished;
      await writeGroups(shardGroups(indexing.keys, salt, store), { ...parts, setup });
    },
  };
}
