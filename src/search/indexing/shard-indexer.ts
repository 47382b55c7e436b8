import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { IndexedShard, ShardInput } from './index-shard.ts';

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
    };
    return new Worker(entry, options)
      .on('message', (shard: IndexedShard) => this.#answer?.resolve(shard))
      .on('error', (error) => this.#answer?.reject(error))
      .on('exit', () => {
        this.#answer?.reject(new Error('Indexing stopped before the search index was ready.'));
      });
  }
}
