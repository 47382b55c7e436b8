import { CategoryList } from '../../loader/community/category-list.ts';
import type { NameAnswer, Names } from '../../loader/community/names.ts';
import { foldName } from '../../loader/spelling.ts';
import type { Category } from '../../model/settings.ts';

/** What the site's own files say of names. */
export interface DeclaredNames {
  readonly committers: ReadonlyMap<string, string>;
  /** By folded name. */
  readonly tags: ReadonlyMap<string, string>;
  readonly categories: readonly Category[];
  readonly hasFolders: boolean;
}

/**
 * Names for a thread that is read apart from the others. Of two spellings the site keeps the one
 * that comes first in it, so a guess may be wrong: the thread is then read again, with `corrections`.
 */
export function guessedNames(declared: DeclaredNames, corrections: readonly NameAnswer[]): Names {
  const categories = new CategoryList(declared.categories, declared.hasFolders);
  const corrected = (kind: keyof Names, typed: string): string | undefined =>
    corrections.find((each) => each[0] === kind && each[1] === typed)?.[2] ?? undefined;
  return {
    user: (typed) => corrected('user', typed) ?? typed,
    committer: (name) => corrected('committer', name) ?? declared.committers.get(name) ?? name,
    tag: (typed) => corrected('tag', typed) ?? declared.tags.get(foldName(typed)) ?? typed,
    category: (typed) => corrected('category', typed) ?? categories.idOf(typed),
  };
}
