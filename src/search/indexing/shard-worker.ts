// The entry of a worker thread that indexes shards, so that pages can render meanwhile.
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { indexShard, type ShardInput } from './index-shard.ts';

if (parentPort) {
  for await (const [input] of on(parentPort, 'message') as AsyncIterable<[ShardInput | null]>) {
    if (!input) break;
    parentPort.postMessage(await indexShard(input));
  }
}
