import type { Document } from './document.ts';
import type { Source } from './post.ts';

export interface Tag {
  /** In lower case. */
  readonly name: string;
  readonly parent: string | null;
  readonly children: readonly string[];
  readonly synonyms: readonly string[];
  /** Plain text. */
  readonly excerpt: string | null;
  /** The language of code that names none, in lower case, and the place that says so. */
  readonly language: { readonly name: string; readonly file: string; readonly line: number } | null;
  readonly wiki: Document | null;
  /** What has the tag's revisions: its wiki, or a file with an excerpt and no body. */
  readonly history: Document | null;
  /** The licence and source of the excerpt and the wiki. */
  readonly license: string | null;
  readonly source: Source | null;
}

/** A tag's name and those of all tags below it. The loader has refused cycles. */
export function withDescendants(
  name: string,
  tags: ReadonlyMap<string, Pick<Tag, 'children'>>,
): string[] {
  const names = [name];
  for (const found of names) names.push(...(tags.get(found)?.children ?? []));
  return names;
}
