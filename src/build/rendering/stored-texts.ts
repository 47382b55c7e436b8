import type { PostSummary, WholeThread } from '../../model/summary.ts';
import type { EditChanges, Texts } from '../../site/site.ts';
import { hashOf } from '../cache/encodings.ts';
import { unpacker } from '../cache/unpacker.ts';
import type { Store } from '../cache/store.ts';
import { type PartName, type Rendering, storedParts } from './rendered-thread.ts';

/** A rendered part of a thread. */
export type TextName = readonly [thread: string, part: PartName];

/** What something gives without rendered texts and shared parts. */
export interface Outline<Result> {
  readonly result: Result;
  /** The texts that were left out, and the hashes of the shared parts. */
  readonly texts: readonly TextName[];
  readonly parts: readonly string[];
}

/** Fetches rendered texts from the store, for feeds and the list of edits. */
export class StoredTexts implements Texts {
  readonly whole: WholeThread;
  readonly #renderings: ReadonlyMap<string, Rendering>;
  readonly #pagesOf;
  readonly #editsOf;
  readonly #hashes = new Map<object, string>();
  #leftOut: { readonly texts: TextName[]; readonly parts: string[] } | null = null;

  constructor(store: Store, renderings: ReadonlyMap<string, Rendering>, whole: WholeThread) {
    const [pages, edits] = [store.table(storedParts('pages')), store.table(storedParts('edits'))];
    this.whole = whole;
    this.#renderings = renderings;
    this.#pagesOf = unpacker((id) => pages.require(id));
    this.#editsOf = unpacker((id) => edits.require(id));
  }

  html({ id, thread }: PostSummary): string {
    if (this.#leavesOut(thread, 'pages')) return '';
    const views = this.#pagesOf(thread).flatMap(({ page: { content } }) => [
      content.opener,
      ...content.answers,
    ]);
    return views.find((view) => view.id === id)?.body.html ?? '';
  }

  changes({ id, thread }: PostSummary, revision: number): EditChanges | null {
    if (this.#leavesOut(thread, 'edits')) return null;
    return (
      this.#editsOf(thread).find((edit) => edit[0] === id && edit[1] === revision)?.[2] ?? null
    );
  }

  shared<Part extends object>(parts: readonly Part[]): readonly Part[] {
    if (!this.#leftOut) return parts;
    for (const part of parts) {
      let hash = this.#hashes.get(part);
      if (hash === undefined) this.#hashes.set(part, (hash = hashOf(part)));
      this.#leftOut.parts.push(hash);
    }
    return [];
  }

  /** Tells whether a page has changed, without fetching its texts. Only one may run at a time. */
  async outline<Result>(make: () => Result | Promise<Result>): Promise<Outline<Result>> {
    const leftOut = (this.#leftOut = { texts: [], parts: [] });
    try {
      return { result: await make(), ...leftOut };
    } finally {
      this.#leftOut = null;
    }
  }

  /** Changes when any of them does. */
  versionOf(texts: readonly TextName[]): string {
    if (texts.length === 0) return '';
    return hashOf(texts.map(([thread, part]) => this.#renderings.get(thread)?.versions[part]));
  }

  #leavesOut(thread: string, part: PartName): boolean {
    this.#leftOut?.texts.push([thread, part]);
    return this.#leftOut !== null;
  }
}
