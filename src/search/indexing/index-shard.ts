import type { PutFile } from '../../model/file.ts';
import type { Card } from '../format/cards.ts';
import { postStemmers } from '../text/post-stemmers.ts';
import { putCards } from './card-files.ts';
import { searchablesOf } from './cards.ts';
import { dictionaryRowsOf } from './dictionary-rows.ts';
import { fileSizes } from './file-sizes.ts';
import { pagefindFiles } from './pagefind-files.ts';
import { putPositionFiles } from './position-files.ts';
import { pagefindContentOf, positionFilesOf } from './position-lists.ts';
import { postListRowsOf } from './post-lists.ts';
import { shardFormsOf } from './shard-forms.ts';
import { type ShardWords, writeSummary } from './shard-summary.ts';
import { type ShardText, shardTextOf } from './shard-text.ts';
import { layoutsOf } from './tables.ts';
import { threadListRowsOf } from './thread-lists.ts';

export interface ShardInput {
  /** The site's. */
  readonly language: string;
  /** Its place among the site's shards, from 0. */
  readonly number: number;
  readonly cards: readonly Card[];
  /** Makes fewer and larger files. See `isCompact`. */
  readonly compact?: boolean | undefined;
}

export interface IndexedShard {
  /** All that is published of this shard alone, by path below the site's base. */
  readonly files: Map<string, Uint8Array>;
  /** For `joinShards`. */
  readonly summary: Uint8Array;
}

/** Each post is stemmed in its own language. `languages` are those other than the site's. */
async function readCards({
  language: site,
  cards,
}: ShardInput): Promise<{ text: ShardText; languages: string[] }> {
  const threads = cards.map(searchablesOf);
  const { stemmerOf, languages } = await postStemmers(threads.flat(), site);
  return { text: shardTextOf(threads, stemmerOf), languages };
}

/**
 * The result depends on the input, the code and the version of Pagefind alone. `onWords` gets what
 * `joinWords` needs, while Pagefind is still at work.
 */
export async function indexShard(
  input: ShardInput,
  onWords?: (words: ShardWords) => void,
): Promise<IndexedShard> {
  const { number, cards } = input;
  const sizes = fileSizes(input.compact);
  const files = new Map<string, Uint8Array>();
  const put: PutFile = (path, content) => {
    files.set(path, typeof content === 'string' ? Buffer.from(content) : content);
  };
  const { text, languages } = await readCards(input);
  const forms = shardFormsOf(text);
  const posts = text.threads.flatMap((thread) => thread.posts);

  const { promise: sent, resolve: onSent } = Promise.withResolvers<undefined>();
  const indexing = pagefindFiles(pagefindContentOf(forms), {
    chunkSize: sizes.pagefindChunk,
    onSent: () => {
      onSent(undefined);
    },
  });
  // Once Pagefind has its text, it works on another core while the lists are made.
  await Promise.race([sent, indexing]);
  const positions = positionFilesOf(forms, sizes.positions);
  const rows = {
    words: dictionaryRowsOf(forms, positions),
    threads: threadListRowsOf(text),
    posts: postListRowsOf(forms, posts),
  };
  onWords?.({ rows, postCount: posts.length });
  const cardFiles = putCards(put, number, cards, sizes);

  const { runtime, ...names } = putPositionFiles(put, number, await indexing, positions, posts);
  const shard = { ...names, posts: posts.length, threads: cards.length, ...cardFiles };
  const summary = writeSummary({ shard, runtime, languages, layouts: layoutsOf(posts), rows });
  return { files, summary };
}
