import { LRUCache } from 'lru-cache';
import type { PostSummary, WholeThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import type { EditChanges, Texts } from '../../site/site.ts';
import { hashOf } from '../cache/encodings.ts';
import { type Packed, unpack } from '../cache/packed.ts';
import type { Store } from '../cache/store.ts';
import type { Content } from '../reading/read-content.ts';
import { storedThreads } from '../reading/source-reader.ts';
import { type PartName, type Rendering, storedParts } from './rendered-thread.ts';

/** Of packed values, which are about six times as large when they are open. */
const mostBytesKept = 3_000_000;

/** Opens values as they are asked for, and keeps the latest. */
function opener<Value extends object>(fetch: (id: string) => Packed<Value>): (id: string) => Value {
  const kept = new LRUCache<string, Value>({ maxSize: mostBytesKept });
  return (id) => {
    const known = kept.get(id);
    if (known) return known;
    const packed = fetch(id);
    const value = unpack(packed);
    kept.set(id, value, { size: packed.length });
    return value;
  };
}

export function wholeThreadsIn(store: Store, { stored }: Content): WholeThread {
  const table = store.table(storedThreads);
  const open = opener<Thread>((hash) => table.require(hash));
  return (id) => {
    const hash = stored.get(id)?.hash;
    return hash === undefined ? undefined : open(hash);
  };
}

/** What something gives without rendered texts and shared parts, with the versions of those left out. */
export interface Outline<Result> {
  readonly result: Result;
  /** Empty where it asked for none, and so is whole. */
  readonly versions: readonly string[];
}

/** Fetches rendered texts from the store, for feeds and the list of edits. */
export class StoredTexts implements Texts {
  readonly whole: WholeThread;
  readonly #renderings: ReadonlyMap<string, Rendering>;
  readonly #pagesOf;
  readonly #editsOf;
  readonly #hashes = new Map<object, string>();
  #leftOut: string[] | null = null;

  constructor(store: Store, renderings: ReadonlyMap<string, Rendering>, whole: WholeThread) {
    const [pages, edits] = [store.table(storedParts('pages')), store.table(storedParts('edits'))];
    this.whole = whole;
    this.#renderings = renderings;
    this.#pagesOf = opener((id) => pages.require(id));
    this.#editsOf = opener((id) => edits.require(id));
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
      this.#leftOut.push(hash);
    }
    return [];
  }

  /** Tells whether a page has changed, without fetching its texts. Only one may run at a time. */
  async outline<Result>(make: () => Result | Promise<Result>): Promise<Outline<Result>> {
    const versions: string[] = (this.#leftOut = []);
    try {
      return { result: await make(), versions };
    } finally {
      this.#leftOut = null;
    }
  }

  #leavesOut(thread: string, part: PartName): boolean {
    this.#leftOut?.push(this.#renderings.get(thread)?.versions[part] ?? '');
    return this.#leftOut !== null;
  }
}
