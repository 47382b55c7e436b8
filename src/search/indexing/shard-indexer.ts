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

  /** The id of Pagefind's process while it runs, else 0. The thread writes it. */
  readonly #pagefindId = new Int32Array(new SharedArrayBuffer(4));

  index(input: ShardInput): Promise<IndexedShard> {
    this.#answer = Promise.withResolvers();
    (this.#worker ??= this.#start()).postMessage(input);
    return this.#answer.promise;
  }

  close(): void {
    process.off('exit', this.#stopPagefind);
    this.#worker?.postMessage(null);
    this.#worker?.unref();
  }

  /** Left running by a build that is interrupted, Pagefind would panic into the terminal. */
  readonly #stopPagefind = (): void => {
    const id = Atomics.load(this.#pagefindId, 0);
    try {
      if (id !== 0) process.kill(id, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  };

  #start(): Worker {
    process.on('exit', this.#stopPagefind);
    const entry = new URL(`./shard-worker${extname(import.meta.url)}`, import.meta.url);
    const options = {
      // Its memory counts towards the build's peak.
      resourceLimits: { maxYoungGenerationSizeMb: 24 },
      workerData: this.#pagefindId,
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
