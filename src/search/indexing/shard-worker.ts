// The entry of a worker thread that indexes shards, so that pages can render meanwhile.
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { close } from 'pagefind';
import { loadStemmer } from '../text/stemmers.ts';
import { pagefindFiles } from './pagefind-files.ts';
import type { IndexedShard, ShardInput } from './shard-indexer.ts';
import { contentsOf, shardTextOf } from './shard-text.ts';
import { threadListsOf } from './thread-lists.ts';

const indexFile = /^pagefind-entry\.json$|\.pf_(?:meta|index)$/;

async function index({ language, threads }: ShardInput): Promise<IndexedShard> {
  try {
    const text = shardTextOf(threads.flat(), await loadStemmer(language));
    const files = await pagefindFiles(contentsOf(text));
    return {
      ...text,
      files: new Map([...files].filter(([path]) => indexFile.test(path))),
      threadLists: threadListsOf(threads, text),
    };
  } finally {
    // Pagefind gives its memory back only by ending.
    await close();
  }
}

/** Pagefind's API does not give its process away, and this thread starts no other. */
function sharePagefindId(shared: Int32Array): void {
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once('spawn', () => Atomics.store(shared, 0, child.pid ?? 0));
    child.once('exit', () => Atomics.compareExchange(shared, 0, child.pid ?? 0, 0));
  });
}

if (parentPort) {
  sharePagefindId(workerData as Int32Array);
  for await (const [input] of on(parentPort, 'message') as AsyncIterable<[ShardInput | null]>) {
    if (!input) break;
    parentPort.postMessage(await index(input));
  }
}
// A process whose thread has ended is never reaped, and `dev` would gather one for each save.
setTimeout(() => undefined, 1000);
