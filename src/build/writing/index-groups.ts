import type { ThreadSummary } from '../../model/summary.ts';
import type { Paged } from '../../search/format/manifest.ts';
import { finishIndex, isCompact, linkCountsOf, pagedKinds } from '../../search/index.ts';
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
import { inSharedMemory } from '../workers/work.ts';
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
  const summaries: Uint8Array[] = [];
  const results = new Map<Paged, joinJobs.JoinResult>();
  async function* jobs(): AsyncGenerator<joinJobs.JoinJob> {
    await indexing.finished;
    const table = store.table(storedShardSummaries);
    for (const number of members.keys()) {
      summaries.push(inSharedMemory(table.require(String(number))));
    }
    const compact = isCompact(community.settings, members);
    for (const kind of pagedKinds) yield { ...place, kind, summaries, compact };
  }
  const joining = workers.startAside({
    module: joinJobs,
    setup,
    jobs: jobs(),
    done: (result, { kind }) => void results.set(kind, result),
  });
  return async () => {
    const { put, files } = groupWriter(new FileWriter(setup.folder), place, setup.taken);
    await finishIndex({ community, routes, members, links: linkCountsOf(site), put }, async () => {
      joining.help();
      await joining.finished;
      return {
        summaries,
        pages: new Map(Array.from(results, ([kind, { pages }]) => [kind, pages])),
      };
    });
    const joined = [...results.values()].flatMap((result) => result.files);
    output.add(name, { key, files: [...joined, ...files()] }, earlier);
  };
}
