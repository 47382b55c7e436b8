import type { ReportProgress } from '../../model/progress.ts';
import type { ThreadSummary } from '../../model/summary.ts';
import { type IndexedShard, isCompact, pagefindVersion } from '../../search/index.ts';
import type { ShardWords } from '../../search/indexing/shard-summary.ts';
import { awaitedLater } from '../awaited-later.ts';
import { asBytes, asClone, asJson, hashOf } from '../cache/encodings.ts';
import type { Store, TableKind } from '../cache/store.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { storedParts } from '../rendering/rendered-thread.ts';
import { jobsFrom } from '../workers/work.ts';
import type { Workers } from '../workers/workers.ts';
import * as indexJobs from './index-jobs.ts';

/** Each by the shard's number. */
export const storedShardKeys: TableKind<string> = { name: 'shard_keys', encoding: asJson() };
export const storedShardSummaries: TableKind<Uint8Array> = {
  name: 'shard_summaries',
  encoding: asBytes(),
};
export const storedShardFiles: TableKind<IndexedShard['files']> = {
  name: 'shard_files',
  encoding: asClone(),
};

export interface IndexParts {
  readonly rendered: RenderedSite;
  /** The threads of each shard. */
  readonly members: readonly (readonly ThreadSummary[])[];
  readonly store: Store;
  readonly workers: Workers;
}

/** The key of each shard, by its number. */
export type ShardKeys = ReadonlyMap<string, string>;

export interface Indexing {
  readonly keys: ShardKeys;
  /** Settles when the store has every shard under its key. */
  readonly finished: Promise<void>;
  /** Settles once only Pagefind has work left, with the words of the shards that wait for it. */
  readonly lastWords: Promise<ReadonlyMap<number, ShardWords>>;
  /** Lets one more core index the shards that are left. */
  readonly help: (progress: ReportProgress) => void;
}

/** Starts to index those of the shards with these numbers in which a card has changed. */
export function startIndexing(
  numbers: readonly number[],
  { rendered, members, store, workers }: IndexParts,
): Indexing {
  const { settings } = rendered.site.community;
  const setup = { language: settings.language, compact: isCompact(settings, members) };
  const [keys, summaries, files] = [
    store.table(storedShardKeys),
    store.table(storedShardSummaries),
    store.table(storedShardFiles),
  ];
  const cards = store.table(storedParts('card'));
  const common = [setup, pagefindVersion()];
  const shards = numbers.map((number) => {
    const ids = members[number]?.map(({ id }) => id) ?? [];
    return {
      number,
      ids,
      key: hashOf([common, ids.map((id) => rendered.renderings.get(id)?.versions.card)]),
    };
  });
  // The largest first, so that no thread is left alone with one at the end.
  const changed = shards
    .filter(({ number, key }) => keys.get(String(number)) !== key)
    .sort((a, b) => b.ids.length - a.ids.length);
  let count = 0;
  let report: ReportProgress | undefined;
  const current = new Map(shards.map(({ number, key }) => [String(number), key]));
  for (const table of [keys, summaries, files]) table.keepOnly(current);
  const waiting = new Map<number, ShardWords>();
  const allTold = Promise.withResolvers<undefined>();
  const { finished, help } = workers.startAside({
    module: indexJobs,
    setup,
    jobs: jobsFrom(changed, ({ number, ids, key }) => ({
      number,
      key,
      cards: ids.map((id) => cards.require(id)),
    })),
    told({ words }, { number }) {
      if (words) waiting.set(number, words);
      if (count + waiting.size === changed.length) allTold.resolve(undefined);
    },
    done(shard, { number, key }) {
      waiting.delete(number);
      files.set(String(number), shard.files);
      summaries.set(String(number), shard.summary);
      keys.set(String(number), key);
      count++;
      report?.(count, changed.length);
    },
  });
  return {
    keys: current,
    finished,
    lastWords: awaitedLater(Promise.race([allTold.promise, finished]).then(() => waiting)),
    help(progress) {
      report = progress;
      help();
    },
  };
}
