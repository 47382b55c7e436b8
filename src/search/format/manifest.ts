import type { Tag } from '../../model/tag.ts';
import type { Wording } from '../../model/words.ts';
import type { Facts } from './facts.ts';
import type { ThreadEntry } from './thread-list.ts';

/** Raise this whenever the files, or the way that text becomes tokens, change. */
export const indexFormat = 4;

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
  readonly pages: Readonly<Record<keyof Paged, Pages>>;
  /** The spellings that say little in the site's language, with spaces between. */
  readonly stopWords: string;
  /** Those of posts, other than the site's. */
  readonly languages?: readonly string[];
}

/** The entries of the two sorted sets of files, by their folders. */
export interface Paged {
  readonly words: DictionaryEntry;
  readonly threads: ThreadEntry;
}

/** Apart, keys and hashes compress better. */
export interface Pages {
  readonly firstKeys: readonly string[];
  readonly hashes: readonly string[];
}

/** One Pagefind index. */
export interface Shard {
  readonly folder: string;
  /** The files that Pagefind needs before its first search. */
  readonly startFiles: readonly string[];
  readonly posts: number;
  readonly threads: number;
  /** The version of each group of cards. */
  readonly cards: readonly string[];
}

/** Where a record's fields lie, by position; the title comes first. */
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

/** The files that answer for a common word in Pagefind's place. */
export interface WordLists {
  /** The path of a stem's `PostList`. */
  readonly posts?: string;
  /** By shard, the hash of a form's `PositionList`. */
  readonly positions?: Readonly<Record<number, string>>;
}

/** A key is a form that occurs, a stem of such forms, or both. */
export type DictionaryEntry = readonly [
  key: string,
  /** How often it occurs as a form in each shard, up to the last that holds it. */
  byShard: readonly number[],
  forms: readonly string[],
  lists?: WordLists,
];

/** The only file whose name does not change with its content. Paths are relative to the base. */
export const manifestPath = 'search-data/manifest.json';

export function pagePath(folder: keyof Paged, page: number, hash: string): string {
  return `search-data/${folder}/${page}-${hash}.json`;
}

export function positionsPath(shard: number, hash: string): string {
  return `search-data/positions/${shard}-${hash}.json`;
}

export const runtimeFiles = { script: 'pagefind.js', wasm: 'wasm.unknown.pagefind' } as const;
