import type { FileContent } from '../../model/file.ts';
import type { ThreadSummary } from '../../model/summary.ts';
import { isCompact, joinShards } from '../../search/index.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../cache/store.ts';
import {
  type ShardKeys,
  storedShardFiles,
  storedShardSummaries,
} from '../indexing/index-shards.ts';
import type { PlannedGroup } from './planned-group.ts';

export function shardGroups(keys: ShardKeys, salt: string, store: Store): PlannedGroup[] {
  const table = store.table(storedShardFiles);
  return Array.from(keys, ([number, key]) => ({
    name: `/shard/${number}`,
    key: salt + key,
    material: () => ({ kind: 'files', files: [...table.require(number)] }),
  }));
}

/** The files of the index that need all of its shards. */
export function joinGroup(
  { community, routes }: Site,
  members: readonly (readonly ThreadSummary[])[],
  key: string,
  store: Store,
): PlannedGroup {
  return {
    name: '/index',
    key,
    async material() {
      const table = store.table(storedShardSummaries);
      const files = new Map<string, FileContent>();
      await joinShards({
        community,
        routes,
        members,
        summaries: members.map((_, number) => table.require(String(number))),
        compact: isCompact(community.settings, members),
        put: (path, content) => files.set(path, content),
      });
      return { kind: 'files', files: [...files] };
    },
  };
}
