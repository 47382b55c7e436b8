// The entry of a worker thread that indexes shards, so that pages can render meanwhile.
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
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

if (parentPort) {
  for await (const [input] of on(parentPort, 'message') as AsyncIterable<[ShardInput | null]>) {
    if (!input) break;
    parentPort.postMessage(await index(input));
  }
}
// A process whose thread has ended is never reaped, and `dev` would gather one for each save.
setTimeout(() => undefined, 1000);
