import { rmSync } from 'node:fs';
import type { Store } from '../cache/store.ts';
import type { Table } from '../cache/table.ts';
import type { OutputSize } from '../host-caps.ts';
import { beside } from './beside.ts';
import type { LastOutput } from './check-jobs.ts';
import { commit } from './commit.ts';
import { type FileGroup, storedDigest, storedGroups } from './file-group.ts';
import { FileWriter } from './file-writer.ts';
import { type Marker, markerName, readMarker } from './marker.ts';
import { count, noTotals, type Totals } from './totals.ts';
import { findIntact, type WrittenFile } from './written-file.ts';

export interface PublishedOutput extends OutputSize {
  readonly written: number;
}

/** The next output, gathered beside the last. Only the files that have changed are written. */
export class NextOutput {
  readonly folder: string;
  readonly #outDir: string;
  readonly #store: Store;
  readonly #groups: Table<FileGroup>;
  readonly #knowsLast: boolean;
  /** The groups of the last output that have not been claimed. */
  readonly #unclaimed: LastOutput['keys'];
  readonly #totals: Totals;
  /** Claimed groups of one file. Only those can be claimed twice. */
  readonly #paths = new Set<string>();
  /** These three stay empty unless the last output is known. */
  readonly #changed = new Set<string>();
  readonly #reused = new Set<string>();
  readonly #dropped: string[] = [];

  /** `store` describes the `last` output, and is empty without one. */
  constructor(outDir: string, store: Store, last: LastOutput | null) {
    this.folder = beside(outDir, 'next');
    this.#outDir = outDir;
    this.#store = store;
    this.#groups = store.table(storedGroups);
    this.#knowsLast = last !== null;
    this.#unclaimed = last?.keys ?? new Map<string, null>();
    this.#totals = last?.totals ?? noTotals();
    const discard = (): void => {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    };
    discard();
    process.on('exit', discard);
  }

  /** Whether `claim` would find nothing to make. */
  has(name: string, key: string): boolean {
    return this.#paths.has(name) || this.#unclaimed.get(name) === key;
  }

  /**
   * Counts a group in. Gives null where it need not be made: the last output has it under this key,
   * or its path was claimed before. Else it gives those of its files that may serve again.
   */
  claim(name: string, key: string): WrittenFile[] | null {
    if (this.#paths.has(name)) return null;
    if (!name.startsWith('/')) this.#paths.add(name);
    const lastKey = this.#unclaimed.get(name);
    if (!this.#unclaimed.delete(name)) return [];
    if (lastKey === key) return null;

    const last = this.#drop(name);
    const files = last.files
      .map((file) => findIntact(this.#outDir, file))
      .filter((file) => file !== null);
    if (last.key !== key || files.length < last.files.length) return files;
    this.add(name, { key, files }, files);
    return null;
  }

  /** `earlier` is what `claim` gave. All other files must have been written into `folder`. */
  add(name: string, group: FileGroup, earlier: readonly WrittenFile[]): void {
    const same = new Set(earlier.map(([, hash]) => hash));
    for (const [path, hash] of this.#knowsLast ? group.files : []) {
      (same.has(hash) ? this.#reused : this.#changed).add(path);
    }
    this.#groups.set(name, group);
    count(this.#totals, group.files, 1);
  }

  /** Adds the marker, and makes this the output. */
  publish(base: string): PublishedOutput {
    for (const name of this.#unclaimed.keys()) {
      this.#drop(name);
      this.#groups.delete(name);
    }
    const [totals, changed] = [this.#totals, this.#changed];
    const digest = Buffer.from(totals.digest).toString('hex');
    const marker: Marker = {
      base,
      entries: [...[...totals.entries.keys()].sort(), markerName],
      digest,
    };
    const text = `${JSON.stringify(marker)}\n`;
    if (!this.#knowsLast || JSON.stringify(readMarker(this.#outDir)) !== text.trim()) {
      new FileWriter(this.folder).write(markerName, text, undefined);
      changed.add(markerName);
    }
    // The marker is the last file to change, so a build that is killed from here on leaves an output
    // that the store does not describe, and the next one replaces all of it.
    this.#store.table(storedDigest).set('', digest);
    this.#store.commit();
    const files = totals.files + 1;
    const stale = this.#dropped.filter((path) => !changed.has(path) && !this.#reused.has(path));
    const changes = this.#knowsLast ? { changed, stale, files, paths: this.#allPaths() } : null;
    commit({ outDir: this.#outDir, folder: this.folder }, changes);
    return { files, bytes: totals.bytes + text.length, written: changes ? changed.size : files };
  }

  #drop(name: string): FileGroup {
    const group = this.#groups.require(name);
    for (const [path] of group.files) this.#dropped.push(path);
    count(this.#totals, group.files, -1);
    return group;
  }

  *#allPaths(): Generator<string> {
    yield markerName;
    for (const [, { files }] of this.#groups.entries()) for (const [path] of files) yield path;
  }
}
