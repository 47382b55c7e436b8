// What rendering a thread gives, and the tables that keep it, each by the thread's id.
import type { Card } from '../../search/index.ts';
import type { OwnThreadContent } from '../../site/data/thread/thread.ts';
import type { Page } from '../../site/page.ts';
import type { Digest, EditChanges } from '../../site/site.ts';
import { asBytes, asJson } from '../cache/encodings.ts';
import type { Packed } from '../cache/packed.ts';
import type { TableKind } from '../cache/store.ts';
import type { FoundFile } from './media.ts';
import type { Question } from './questions.ts';

/** The data of a page, with its route's pattern and the path of its file. */
export interface PlacedPage<Content = unknown> {
  readonly pattern: string;
  readonly path: string;
  readonly page: Page<Content>;
}

/** The large parts. Each is read by itself, where it is needed. */
export interface ThreadParts {
  /** The thread's pages, still without their surroundings. */
  readonly pages: readonly PlacedPage<OwnThreadContent>[];
  /** Its histories, and the pages that forward to it. */
  readonly others: {
    readonly pages: readonly PlacedPage[];
    readonly files: readonly (readonly [path: string, text: string])[];
  };
  readonly card: Card;
  /** By post and number of the revision. */
  readonly edits: readonly (readonly [post: string, revision: number, changes: EditChanges])[];
}

export type PartName = keyof ThreadParts;
export type PackedParts = { readonly [Name in PartName]: Packed<ThreadParts[Name]> };

export const partNames: readonly PartName[] = ['pages', 'others', 'card', 'edits'];

/** The small part, which a build holds for every thread. */
export interface Rendering {
  readonly digest: Digest;
  readonly media: readonly FoundFile[];
  /** The hash of each large part, and of the facts that lists show of the thread. */
  readonly versions: Readonly<Record<PartName | 'facts', string>>;
}

export interface RenderingRecord extends Rendering {
  /** Stands for the thread's text and the site's settings. */
  readonly key: string;
  readonly questions: readonly Question[];
  /** Their hash. */
  readonly answers: string;
}

export const storedRenderings: TableKind<RenderingRecord> = {
  name: 'renderings',
  encoding: asJson(),
};

export function storedParts<Name extends PartName>(name: Name): TableKind<PackedParts[Name]> {
  return { name: `thread_${name}`, encoding: asBytes() };
}
