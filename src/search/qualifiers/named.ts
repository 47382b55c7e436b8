import { nearest } from '../../model/nearest.ts';
import { withDescendants } from '../../model/tag.ts';
import type { ListedTag } from '../format/manifest.ts';
import { fold } from '../text/fold.ts';
import {
  postsWhere,
  written,
  type Description,
  type QualifierProblem,
  type Qualifier,
} from './qualifier.ts';

/** The same name, then one that differs in case, then one that differs in accents too. */
const likenesses: readonly ((name: string) => string)[] = [
  (name) => name.normalize(),
  (name) => name.normalize().toLowerCase(),
  (name) => fold(name.toLowerCase()),
];

/** The items that `value` names best. Earlier `names`, such as an id, count before later ones. */
function named<Item>(
  value: string,
  items: readonly Item[],
  ...names: ((item: Item) => readonly string[])[]
): Item[] {
  for (const [step, simplify] of likenesses.entries()) {
    const sought = simplify(value);
    // Only an id is ever told apart by its case.
    for (const namesOf of step === 0 ? names.slice(0, 1) : names) {
      const found = items.filter((item) => namesOf(item).some((name) => simplify(name) === sought));
      if (found.length > 0) return found;
    }
  }
  return [];
}

function unknown(reason: string, name: string, value: string, known: string[]): QualifierProblem {
  const typed = value.toLowerCase();
  const near =
    nearest(value, known) ?? known.find((other) => other.toLowerCase().startsWith(typed));
  return { reason, instead: near === undefined ? undefined : written(name, near) };
}

const namesOfTag = ({ name, synonyms }: ListedTag): string[] => [name, ...synonyms];

export function tagsNamed(value: string, tags: readonly ListedTag[]): ListedTag[] {
  return named(value, tags, namesOfTag);
}

export function tagQualifier({ name, examples, fact }: Description<'tags'>): Qualifier {
  return {
    name,
    examples,
    fact,
    suggest: async (index) =>
      (await index.table('tagList')).map((tag) => ({
        value: tag.name,
        label: tag.synonyms.join(', '),
      })),
    async select(value, { index, say }) {
      const tags = await index.table('tagList');
      const byName = new Map(tags.map((tag) => [tag.name, tag]));
      const wanted = new Set(
        tagsNamed(value, tags).flatMap((tag) => withDescendants(tag.name, byName)),
      );
      if (wanted.size > 0) {
        return postsWhere(index, fact, (own) => own.some((tag) => wanted.has(tag)));
      }
      return unknown(say('search.notice.tag', { value }), name, value, tags.flatMap(namesOfTag));
    },
  };
}

interface Listed extends Description<'author' | 'category'> {
  readonly list: 'userList' | 'categoryList';
  readonly reason: 'search.notice.user' | 'search.notice.category';
}

/** A qualifier that takes the id or the name of a user or a category. */
export function listQualifier({ name, examples, fact, list, reason }: Listed): Qualifier {
  return {
    name,
    examples,
    fact,
    suggest: async (index) =>
      (await index.table(list)).map((item) => ({ value: item.id, label: item.name })),
    async select(value, { index, say }) {
      const items = await index.table(list);
      const found = named(
        value,
        items,
        (item) => [item.id],
        (item) => [item.name],
      );
      const ids = new Set<string | null>(found.map(({ id }) => id));
      if (ids.size > 0) return postsWhere(index, fact, (id) => ids.has(id));
      const known = items.flatMap((item) => [item.name, item.id]);
      return unknown(say(reason, { value }), name, value, known);
    },
  };
}

export function threadQualifier({ name, examples, fact }: Description<'thread'>): Qualifier {
  return {
    name,
    examples,
    fact,
    async select(value, { index, say }) {
      const [thread] = named(value, await index.table(fact), (id) => [id]);
      if (thread === undefined) return { reason: say('search.notice.thread', { value }) };
      return postsWhere(index, fact, (id) => id === thread);
    },
  };
}
