import type { Community } from '../../model/community.ts';
import type { PutFile } from '../../model/file.ts';
import type { PostSummary, ThreadSummary } from '../../model/summary.ts';
import { facts } from '../format/facts.ts';
import type { Layout, Named, Tables } from '../format/manifest.ts';
import { standingOf, withLinks } from '../likeness/likeness.ts';
import type { LinkCounts } from '../likeness/link-counts.ts';
import { contentHash } from './content-hash.ts';
import type { Layouts } from './shard-summary.ts';
import type { PostSpan } from './shard-text.ts';

/** The way to each table. They are made one at a time, since each has a value for every post. */
type TableMakers<Names extends keyof Tables> = { readonly [Name in Names]: () => Tables[Name] };

/** The tables that need no text. */
type FactTable = Exclude<keyof Tables, keyof Layout>;

/** The path of each. */
export type FactTables = Record<FactTable, string>;

export function layoutsOf(posts: readonly PostSpan[]): Layouts {
  const rounded = (length: number): number =>
    Math.round(1.5 ** Math.round(Math.log(length) / Math.log(1.5)));
  return {
    tagsStart: posts.map(({ start, tagsStart }) => tagsStart - start),
    bodyStart: posts.map(({ start, bodyStart }) => bodyStart - start),
    bodyLength: posts.map(({ bodyStart, commentsStart }) => rounded(commentsStart - bodyStart)),
  };
}

export function layoutTablesOf(layouts: readonly Layouts[]): TableMakers<keyof Layout> {
  const layout = (field: keyof Layouts) => (): number[] =>
    new Array<number>().concat(...layouts.map((own) => own[field]));
  return {
    tagsStart: layout('tagsStart'),
    bodyStart: layout('bodyStart'),
    bodyLength: layout('bodyLength'),
  };
}

export function factTablesOf(
  { tags, users, settings }: Pick<Community, 'settings' | 'tags' | 'users'>,
  threads: readonly ThreadSummary[],
  links?: LinkCounts,
): TableMakers<FactTable> {
  const column = <Value>(read: (post: PostSummary, thread: ThreadSummary) => Value): Value[] => {
    const values: Value[] = [];
    for (const thread of threads) {
      values.push(read(thread.opener, thread));
      for (const answer of thread.answers) values.push(read(answer, thread));
    }
    return values;
  };
  const columns = Object.fromEntries(
    Object.entries(facts).map(([name, read]) => [name, () => column<unknown>(read)]),
  ) as unknown as TableMakers<keyof typeof facts>;
  const named = ({ id, name }: Named): Named => ({ id, name });
  return {
    ...columns,
    threadSize: () => threads.map(({ answers }) => 1 + answers.length),
    standing: () =>
      threads.map((thread) => withLinks(standingOf(thread), links?.get(thread.id) ?? 0)),
    tagList: () =>
      mostUsedFirst(tags, columns.tags()).map(({ name, synonyms, children }) => ({
        name,
        synonyms,
        children,
      })),
    userList: () => mostUsedFirst(users, [columns.author()]).map(named),
    categoryList: () => settings.categories.map(named),
  };
}

function mostUsedFirst<Item>(
  items: ReadonlyMap<string, Item>,
  uses: readonly (readonly (string | null)[])[],
): Item[] {
  const counts = new Map<string | null, number>();
  for (const keys of uses) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return Array.from(items, ([key, item]) => ({ item, count: counts.get(key) ?? 0 }))
    .sort((a, b) => b.count - a.count)
    .map(({ item }) => item);
}

/** Gives the path of each table. */
export function putTables<Names extends keyof Tables>(
  put: PutFile,
  makers: TableMakers<Names>,
): Record<Names, string> {
  const paths = Object.entries<() => unknown>(makers).map(([name, make]) => {
    const json = Buffer.from(JSON.stringify(make()));
    const path = `search-data/tables/${name}-${contentHash(json, 8)}.json`;
    put(path, json);
    return [name, path];
  });
  return Object.fromEntries(paths) as Record<Names, string>;
}
