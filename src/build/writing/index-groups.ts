import type { ThreadSummary } from '../../model/summary.ts';
import { isCompact, joinShards, linkCountsOf } from '../../search/index.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../cache/store.ts';
import {
  type ShardKeys,
  storedShardFiles,
  storedShardSummaries,
} from '../indexing/index-shards.ts';
import { FileWriter } from '../output/file-writer.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { WrittenFile } from '../output/written-file.ts';
import type { PlannedGroup } from './planned-group.ts';
import type { WriteSetup } from './write-jobs.ts';

export function shardGroups(keys: ShardKeys, salt: string, store: Store): PlannedGroup[] {
  const table = store.table(storedShardFiles);
  return Array.from(keys, ([number, key]) => ({
    name: `/shard/${number}`,
    key: salt + key,
    material: () => ({ kind: 'files', files: [...table.require(number)] }),
  }));
}

export interface JoinParts extends Pick<WriteSetup, 'taken'> {
  readonly site: Site;
  readonly members: readonly (readonly ThreadSummary[])[];
  readonly store: Store;
  readonly output: NextOutput;
}

/** Writes the files that need all shards. They are large, so each is written here as it is made. */
export async function writeJoin(
  key: string,
  { site, members, store, output, taken }: JoinParts,
): Promise<void> {
  const name = '/index';
  const earlier = output.claim(name, key);
  if (!earlier) return;
  const { community, routes } = site;
  const [table, writer] = [store.table(storedShardSummaries), new FileWriter(output.folder)];
  const known = new Map(earlier.map((file) => [file[0], file]));
  const files = new Map<string, WrittenFile>();
  await joinShards({
    community,
    routes,
    members,
    summaries: members.map((_, number) => table.require(String(number))),
    compact: isCompact(community.settings, members),
    links: linkCountsOf(site),
    put(path, content) {
      if (!taken.has(path)) files.set(path, writer.write(path, content, known.get(path)));
    },
  });
  output.add(name, { key, files: [...files.values()] }, earlier);
}
