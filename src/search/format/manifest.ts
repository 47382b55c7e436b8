import type { Tag } from '../../model/tag.ts';
import type { Wording } from '../../model/words.ts';
import type { ByShard } from './by-shard.ts';
import type { CardFiles } from './cards.ts';
import type { Facts } from './facts.ts';

/** Raise this whenever the files, or the way that text becomes tokens, change. */
export const indexFormat = 6;

/** Threads are numbered from 0, shard after shard, and so are their posts. Files refer to them so. */
export interface Manifest {
  readonly format: number;
  readonly base: string;
  readonly wording: Wording;
  /** The folder of Pagefind's script and WebAssembly. */
  readonly runtime: string;
  readonly shards: readonly Shard[];
  /** The path of each table. */
  readonly tables: Readonly<Record<keyof Tables, string>>;
  readonly pages: Readonly<Record<Paged, Pages>>;
  /** The spellings that say little in the site's language, with spaces between. */
  readonly stopWords: string;
  /** Those of posts, other than the site's. */
  readonly languages?: readonly string[];
}

/**
 * The folders of the sets of files that are sorted by key. In `words`, the dictionary, a key is a
 * form, a stem or both; a form's text has its occurrences, and if it is frequent the number of the file
 * with its positions. In `threads`, a key is a stem, and its texts are `ThreadList`s. In `stems`, a
 * text has the stem's occurrences in digits, and then a shard's part of its `PostList`.
 */
export type Paged = 'words' | 'threads' | 'stems';

/** Among a stem's forms, the empty text stands for the stem itself. */
export type Entry = readonly [key: string, texts: ByShard, ...forms: string[]];

/** Apart, keys and hashes compress better. */
export interface Pages {
  readonly firstKeys: readonly string[];
  readonly hashes: readonly string[];
}

/** One Pagefind index, of one record: the shard's posts, one after another. */
export interface Shard extends CardFiles {
  /** Names the files that say where words are. */
  readonly version: string;
  /** The file that Pagefind reads after its entry file. */
  readonly meta: string;
  readonly posts: number;
  readonly threads: number;
}

/** Where a post's fields lie, by position; the title comes first. */
export interface Layout {
  readonly tagsStart: number;
  readonly bodyStart: number;
  /** The body's length, rounded so that it compresses well. */
  readonly bodyLength: number;
}

export interface Named {
  readonly id: string;
  readonly name: string;
}

export type ListedTag = Pick<Tag, 'name' | 'synonyms' | 'children'>;

type Columns<Row> = { readonly [Name in keyof Row]: readonly Row[Name][] };

/** Lists have the most used first. */
export type Tables = Columns<Facts> &
  Columns<Layout> & {
    /** By thread, the number of its posts. */
    readonly threadSize: readonly number[];
    /** By thread. */
    readonly standing: readonly number[];
    readonly tagList: readonly ListedTag[];
    readonly userList: readonly Named[];
    readonly categoryList: readonly Named[];
  };

/** The only file whose name does not change with its content. Paths are relative to the base. */
export const manifestPath = 'search-data/manifest.json';

export function pagePath(folder: Paged, page: number, hash: string): string {
  return `search-data/${folder}/${page}-${hash}.json`;
}

/** An object with the `PostList`s of some common stems. */
export function listsPath(hash: string): string {
  return `search-data/lists/${hash}.json`;
}

/** An object with the positions of some frequent forms in one shard, as steps. */
export function positionsPath(version: string, file: number): string {
  return `search-data/positions/${version}-${file}.json`;
}

/** The position in its shard at which each post ends, as steps. */
export function postEndsPath(version: string): string {
  return `search-data/post-ends/${version}.json`;
}

export function pagefindFolder(version: string): string {
  return `pagefind/${version}/`;
}

export const entryFile = 'pagefind-entry.json';

export const runtimeFiles = { script: 'pagefind.js', wasm: 'wasm.unknown.pagefind' } as const;
