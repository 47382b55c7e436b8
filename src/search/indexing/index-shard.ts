import type { PutFile } from '../../model/file.ts';
import type { Card } from '../format/cards.ts';
import { indexFormat, runtimeFiles } from '../format/manifest.ts';
import { filler } from '../format/token.ts';
import { loadStemmer } from '../text/stemmers.ts';
import { putCards, searchablesOf } from './cards.ts';
import { contentHash } from './content-hash.ts';
import { pagefindFiles } from './pagefind-files.ts';
import { runtimeIn } from './pagefind-runtime.ts';
import { writeSummary } from './shard-summary.ts';
import { contentsOf, shardTextOf } from './shard-text.ts';
import { threadListsOf } from './thread-lists.ts';

export interface ShardInput {
  readonly language: string;
  /** Its place among the site's shards, from 0. */
  readonly number: number;
  readonly cards: readonly Card[];
  /** Makes fewer and larger files. */
  readonly compact?: boolean | undefined;
}

export interface IndexedShard {
  /** All that is published of this shard alone, by path below the site's base. */
  readonly files: Map<string, Uint8Array>;
  /** For `joinShards`. */
  readonly summary: Uint8Array;
}

const indexFile = /^pagefind-entry\.json$|\.pf_(?:meta|index)$/;

/** The result depends on the input, the code and the version of Pagefind alone. */
export async function indexShard({ language, number, cards }: ShardInput): Promise<IndexedShard> {
  const files = new Map<string, Uint8Array>();
  const put: PutFile = (path, content) => {
    files.set(path, typeof content === 'string' ? Buffer.from(content) : content);
  };
  const threads = cards.map(searchablesOf);
  const text = shardTextOf(threads.flat(), await loadStemmer(language));
  const output = await pagefindFiles(cards.length > 0 ? contentsOf(text) : [filler]);
  const runtime = runtimeIn(output);
  if (number === 0) {
    put(runtime.folder + runtimeFiles.script, runtime.script);
    put(runtime.folder + runtimeFiles.wasm, runtime.wasm);
  }
  const key = contentHash(JSON.stringify([indexFormat, runtime.folder, number, language, threads]));
  const folder = `pagefind/${key}/`;
  const own = [...output].filter(([path]) => indexFile.test(path));
  for (const [path, content] of own) put(folder + path, content);
  const shard = {
    folder,
    startFiles: own.flatMap(([path]) => (path.includes('/') ? [] : path)).sort(),
    posts: text.records.length,
    threads: cards.length,
    cards: putCards(put, number, cards),
  };
  const threadLists = threadListsOf(threads, text);
  return { files, summary: writeSummary({ ...text, shard, runtime: runtime.folder, threadLists }) };
}
