import type { Community } from '../../model/community.ts';
import type { ThreadSummary } from '../../model/summary.ts';
import { facts } from '../format/facts.ts';
import type { Named, Tables } from '../format/manifest.ts';
import { standingOf } from '../likeness/likeness.ts';
import type { Layouts } from './shard-summary.ts';
import type { PostSpan } from './shard-text.ts';

export function layoutsOf(posts: readonly PostSpan[]): Layouts {
  const rounded = (length: number): number =>
    Math.round(1.5 ** Math.round(Math.log(length) / Math.log(1.5)));
  return {
    tagsStart: posts.map(({ start, tagsStart }) => tagsStart - start),
    bodyStart: posts.map(({ start, bodyStart }) => bodyStart - start),
    bodyLength: posts.map(({ bodyStart, commentsStart }) => rounded(commentsStart - bodyStart)),
  };
}

export function tablesOf(
  { tags, users, settings }: Pick<Community, 'settings' | 'tags' | 'users'>,
  threads: readonly ThreadSummary[],
  layouts: readonly Layouts[],
): Tables {
  const members = threads.flatMap((thread) =>
    [thread.opener, ...thread.answers].map((post) => ({ post, thread })),
  );
  const columns = Object.fromEntries(
    Object.entries(facts).map(([name, read]) => [
      name,
      members.map(({ post, thread }) => read(post, thread)),
    ]),
  ) as unknown as Pick<Tables, keyof typeof facts>;
  const named = ({ id, name }: Named): Named => ({ id, name });
  return {
    ...columns,
    tagsStart: layouts.flatMap((layout) => layout.tagsStart),
    bodyStart: layouts.flatMap((layout) => layout.bodyStart),
    bodyLength: layouts.flatMap((layout) => layout.bodyLength),
    threadSize: threads.map(({ answers }) => 1 + answers.length),
    standing: threads.map(standingOf),
    tagList: mostUsedFirst(tags, columns.tags.flat()).map(({ name, synonyms, children }) => ({
      name,
      synonyms,
      children,
    })),
    userList: mostUsedFirst(users, columns.author).map(named),
    categoryList: settings.categories.map(named),
  };
}

function mostUsedFirst<Item>(
  items: ReadonlyMap<string, Item>,
  uses: readonly (string | null)[],
): Item[] {
  const counts = new Map<string | null, number>();
  for (const key of uses) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...items]
    .sort(([a], [b]) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))
    .map(([, item]) => item);
}
