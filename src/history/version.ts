import type { Revision } from '../model/document.ts';
import type { Category } from '../model/settings.ts';
import type { Row } from './source/rows.ts';
import { sourceDiff } from './source/source-diff.ts';
import { wordCounts, type WordCounts } from './summary/word-counts.ts';

/** All of a revision that is compared. What a document does not have is empty. */
export interface Version {
  readonly title: string;
  readonly excerpt: string;
  /** Its name. */
  readonly category: string;
  readonly tags: readonly string[];
  readonly body: string;
}

/** The parts beside the body, in the order in which they are shown. */
export const fields = ['title', 'excerpt', 'category', 'tags'] as const;

export type Field = (typeof fields)[number];

export function versionOf(revision: Revision, categories: readonly Category[]): Version {
  const { title, excerpt, category, tags, body } = revision;
  const name = categories.find(({ id }) => id === category)?.name ?? category;
  return { title, excerpt: excerpt ?? '', category: name ?? '', tags, body };
}

export function sameField(name: Field, before: Version, after: Version): boolean {
  return JSON.stringify(before[name]) === JSON.stringify(after[name]);
}

/** Counts over title, excerpt and body. `bodyRows` is the body's diff. */
export function countChangedWords(
  before: Version,
  after: Version,
  bodyRows: readonly Row[],
): WordCounts {
  const changed = (['title', 'excerpt'] as const).filter((name) => !sameField(name, before, after));
  const rows = changed.flatMap((name) => sourceDiff(before[name], after[name]).rows);
  return wordCounts([...rows, ...bodyRows]);
}
