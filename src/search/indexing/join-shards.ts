import type { Community } from '../../model/community.ts';
import type { PutFile } from '../../model/file.ts';
import type { Routes } from '../../model/routes.ts';
import type { Thread } from '../../model/thread.ts';
import { wordingFor } from '../../model/words.ts';
import {
  indexFormat,
  manifestPath,
  pagePath,
  positionsPath,
  type Manifest,
  type Paged,
  type Pages,
} from '../format/manifest.ts';
import { loadStopWords } from '../text/stop-words.ts';
import { searchWords } from '../words.ts';
import { contentHash } from './content-hash.ts';
import { DictionaryWriter } from './dictionary-writer.ts';
import { positionListsOf } from './position-lists.ts';
import { commonFrom, postListsOf } from './post-lists.ts';
import { tablesOf } from './tables.ts';
import { threadPages } from './thread-pages.ts';
import { readSummary, type ShardSummary } from './shard-summary.ts';

export interface JoinOptions {
  /** No text is read of it, nor of `members`. */
  readonly community: Pick<Community, 'settings' | 'tags' | 'users'>;
  readonly routes: Pick<Routes, 'base'>;
  /** The threads of each shard, in the order of its cards. */
  readonly members: readonly (readonly Thread[])[];
  /** Of each shard. */
  readonly summaries: readonly Uint8Array[];
  readonly put: PutFile;
}

/** Puts a data file that is named by its content, and returns its path. */
function putData(put: PutFile, name: string, data: unknown): string {
  const json = JSON.stringify(data);
  const path = `search-data/${name}-${contentHash(json, 8)}.json`;
  put(path, json);
  return path;
}

function putPages<Folder extends keyof Paged>(
  put: PutFile,
  folder: Folder,
  pages: readonly (readonly Paged[Folder][])[],
): Pages {
  const hashes = pages.map((entries, page) => {
    const json = JSON.stringify(entries);
    const hash = contentHash(json, 6);
    put(pagePath(folder, page, hash), json);
    return hash;
  });
  return { firstKeys: pages.map(([first]) => first?.[0] ?? ''), hashes };
}

function writeWords(
  texts: readonly ShardSummary[],
  postCount: number,
  put: PutFile,
): Manifest['pages'] {
  const dictionary = new DictionaryWriter();
  for (const [shard, text] of texts.entries()) {
    for (const word of text.words) dictionary.add(word, shard);
    for (const [form, list] of positionListsOf(text)) {
      const json = JSON.stringify(list);
      const hash = contentHash(json, 12);
      put(positionsPath(shard, hash), json);
      dictionary.setPositionList(form, shard, hash);
    }
  }
  for (const [stem, list] of postListsOf(dictionary.stemsOccurring(commonFrom(postCount)), texts)) {
    dictionary.setPostList(stem, putData(put, `lists/${contentHash(stem, 8)}`, list));
  }
  const lists = texts.map(({ threadLists }) => threadLists);
  return {
    words: putPages(put, 'words', [...dictionary.pages()]),
    threads: putPages(
      put,
      'threads',
      threadPages(lists, (stem) => dictionary.formsOf(stem)),
    ),
  };
}

/** Puts the files that need all shards. The manifest comes last, when all is there. */
export async function joinShards(options: JoinOptions): Promise<void> {
  const { community, routes, members, put } = options;
  const { settings } = community;
  const texts = options.summaries.map(readSummary);
  const layouts = texts.flatMap(({ records }) => records.map(({ layout }) => layout));
  const tables = Object.entries(tablesOf(community, members.flat(), layouts));
  const manifest: Manifest = {
    format: indexFormat,
    base: routes.base,
    wording: wordingFor(searchWords, settings),
    runtime: texts[0]?.runtime ?? '',
    shards: texts.map(({ shard }) => shard),
    tables: Object.fromEntries(
      tables.map(([name, table]) => [name, putData(put, `tables/${name}`, table)]),
    ) as Manifest['tables'],
    pages: writeWords(texts, layouts.length, put),
    stopWords: (await loadStopWords(settings.language)).join(' '),
  };
  put(manifestPath, JSON.stringify(manifest));
}
