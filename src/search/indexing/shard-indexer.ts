import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ThreadList } from '../format/thread-list.ts';
import type { Files } from './pagefind-files.ts';
import type { Searchable } from './record-writer.ts';
import type { ShardText } from './shard-text.ts';

export interface ShardInput {
  readonly language: string;
  readonly threads: readonly (readonly Searchable[])[];
}

export interface IndexedShard extends ShardText {
  readonly files: Files;
  readonly threadLists: ReadonlyMap<string, ThreadList>;
}

/** A word costs a chunk from each shard that holds it, so they are far below Pagefind's 20,000 positions. */
const pagefindSettings = { PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE: '1500' };

/** Indexes shards, one at a time, in a thread that starts with the first. */
export class ShardIndexer {
  #worker: Worker | undefined;
  #answer: PromiseWithResolvers<IndexedShard> | undefined;

  index(input: ShardInput): Promise<IndexedShard> {
    this.#answer = Promise.withResolvers();
    (this.#worker ??= this.#start()).postMessage(input);
    return this.#answer.promise;
  }

  close(): void {
    this.#worker?.postMessage(null);
    this.#worker?.unref();
  }

  #start(): Worker {
    const entry = new URL(`./shard-worker${extname(import.meta.url)}`, import.meta.url);
    const options = {
      // Its memory counts towards the build's peak.
      resourceLimits: { maxYoungGenerationSizeMb: 24 },
      env: { ...process.env, ...pagefindSettings },
    };
    return new Worker(entry, options)
      .on('message', (shard: IndexedShard) => this.#answer?.resolve(shard))
      .on('error', (error) => this.#answer?.reject(error))
      .on('exit', () => {
        this.#answer?.reject(new Error('Pagefind stopped before the search index was ready.'));
      });
  }
}
