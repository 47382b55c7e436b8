import type { Paged } from '../../search/format/manifest.ts';
import { finishIndex, isCompact, pagedKinds } from '../../search/index.ts';
import { readSummary, type ShardSummary, wordsOf } from '../../search/indexing/shard-summary.ts';
import type { FactTables } from '../../search/indexing/tables.ts';
import type { Store } from '../cache/store.ts';
import {
  type Indexing,
  type ShardKeys,
  storedShardFiles,
  storedShardSummaries,
} from '../indexing/index-shards.ts';
import { FileWriter } from '../output/file-writer.ts';
import { inSharedMemory } from '../workers/work.ts';
import type { Workers } from '../workers/workers.ts';
import type { FactParts } from './fact-tables.ts';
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

export interface JoinParts extends FactParts {
  readonly indexing: Indexing;
  readonly workers: Workers;
}

/**
 * Starts to write the files that need all shards. The words are joined beside other work as soon
 * as the last shard has its own. The function that this returns does the rest.
 */
export function startJoin(key: string, parts: JoinParts): (facts: FactTables) => Promise<void> {
  const { setup, rendered, members, indexing, store, output, workers } = parts;
  const { community, routes } = rendered.site;
  const name = '/index';
  const earlier = output.claim(name, key);
  if (!earlier) return () => Promise.resolve();

  const place = { name, earlier };
  const summaries = store.table(storedShardSummaries);
  const known = new Map<number, ShardSummary>();
  const summaryOf = (number: number): ShardSummary => {
    const summary =
      known.get(number) ?? readSummary(inSharedMemory(summaries.require(String(number))));
    known.set(number, summary);
    return summary;
  };
  const results = new Map<Paged, joinJobs.JoinResult>();
  async function* jobs(): AsyncGenerator<joinJobs.JoinJob> {
    const last = await indexing.lastWords;
    const shards = members.map((_, number) => last.get(number) ?? wordsOf(summaryOf(number)));
    const compact = isCompact(community.settings, members);
    for (const kind of pagedKinds) yield { ...place, kind, shards, compact };
  }
  const joining = workers.startAside({
    module: joinJobs,
    setup,
    jobs: jobs(),
    done: (result, { kind }) => void results.set(kind, result),
  });
  return async (facts) => {
    joining.help();
    await Promise.all([joining.finished, indexing.finished]);
    const shards = members.map((_, number) => summaryOf(number));
    const { put, files } = groupWriter(new FileWriter(setup.folder), place, setup.taken);
    const pages = new Map(Array.from(results, ([kind, result]) => [kind, result.pages]));
    await finishIndex({ community, routes, put }, facts, { shards, pages });
    const joined = [...results.values()].flatMap((result) => result.files);
    output.add(name, { key, files: [...joined, ...files()] }, earlier);
  };
}
