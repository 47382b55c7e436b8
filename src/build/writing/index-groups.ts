import type { ThreadSummary } from '../../model/summary.ts';
import { finishIndex, isCompact, linkCountsOf } from '../../search/index.ts';
import type { Site } from '../../site/site.ts';
import type { Store } from '../cache/store.ts';
import {
  type Indexing,
  type ShardKeys,
  storedShardFiles,
  storedShardSummaries,
} from '../indexing/index-shards.ts';
import { FileWriter } from '../output/file-writer.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { Workers } from '../workers/workers.ts';
import { groupWriter } from './group-writer.ts';
import * as joinJobs from './join-jobs.ts';
import type { PlannedGroup } from './planned-group.ts';

export function shardGroups(keys: ShardKeys, salt: string, store: Store): PlannedGroup[] {
  const table = store.table(storedShardFiles);
  return Array.from(keys, ([number, key]) => ({
    name: `/shard/${number}`,
    key: salt + key,
    material: () => ({ kind: 'files', files: [...table.require(number)] }),
  }));
}

export interface JoinParts {
  readonly setup: joinJobs.JoinSetup;
  readonly site: Site;
  readonly members: readonly (readonly ThreadSummary[])[];
  readonly indexing: Indexing;
  readonly store: Store;
  readonly output: NextOutput;
  readonly workers: Workers;
}

/**
 * Starts to write the files that need all shards. The words are joined beside other work as soon
 * as the last shard is indexed. The function that this returns does the rest.
 */
export function startJoin(key: string, parts: JoinParts): () => Promise<void> {
  const { setup, site, members, indexing, store, output, workers } = parts;
  const { community, routes } = site;
  const name = '/index';
  const earlier = output.claim(name, key);
  if (!earlier) return () => Promise.resolve();

  const place = { name, earlier };
  const joining = workers.startOne(joinJobs, setup, async () => {
    await indexing.finished;
    const table = store.table(storedShardSummaries);
    const summaries = members.map((_, number) => table.require(String(number)));
    return { ...place, summaries, compact: isCompact(community.settings, members) };
  });
  return async () => {
    const { put, files } = groupWriter(new FileWriter(setup.folder), place, setup.taken);
    const links = linkCountsOf(site);
    await finishIndex(
      { community, routes, members, links, put },
      async () => (await joining()).words,
    );
    output.add(name, { key, files: [...(await joining()).files, ...files()] }, earlier);
  };
}
