import { rmSync } from 'node:fs';
import { asJson } from '../cache/encodings.ts';
import type { Store, TableKind } from '../cache/store.ts';
import type { Table } from '../cache/table.ts';
import type { OutputSize } from '../host-caps.ts';
import { beside } from './beside.ts';
import { commit } from './commit.ts';
import { FileWriter } from './file-writer.ts';
import { type Marker, markerName, readMarker } from './marker.ts';
import { findIntact, type WrittenFile } from './written-file.ts';

/** Files that are made together: a thread's histories, a shard of the index, or one page. */
export interface FileGroup {
  /** Stands for all that they are made from. */
  readonly key: string;
  readonly files: readonly WrittenFile[];
}

/** By the group's name. A group of one file is named by its path, and others start with a slash. */
export const storedGroups: TableKind<FileGroup> = { name: 'groups', encoding: asJson() };
/** That of the output which the groups describe. */
const storedDigest: TableKind<string> = { name: 'output', encoding: asJson() };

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
  readonly #names = new Set<string>();
  readonly #changed = new Set<string>();
  /** Files that were made again, and came out the same. */
  readonly #reused = new Set<string>();
  /** All files of the groups that are made again, or gone. */
  readonly #dropped: string[] = [];
  readonly #entries = new Set<string>();
  /** The hashes of all files, joined so that their order makes no difference. */
  readonly #digest = Buffer.alloc(20);
  readonly #size = { files: 0, bytes: 0 };

  constructor(outDir: string, store: Store) {
    this.folder = beside(outDir, 'next');
    this.#outDir = outDir;
    this.#store = store;
    this.#groups = store.table(storedGroups);
    const digest = readMarker(outDir)?.digest;
    this.#knowsLast = digest !== undefined && digest === store.table(storedDigest).get('');
    if (!this.#knowsLast) this.#groups.clear();
    const discard = (): void => {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    };
    discard();
    process.on('exit', discard);
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  /**
   * Counts a group in. Gives null where the last output has it whole, under the same key. Else the
   * group must be made and added, and this gives those of its files that may serve again.
   */
  claim(name: string, key: string): WrittenFile[] | null {
    this.#names.add(name);
    const last = this.#knowsLast ? this.#groups.get(name) : undefined;
    if (!last) return [];
    const files = last.files
      .map((file) => findIntact(this.#outDir, file))
      .filter((file) => file !== null);
    if (last.key !== key || files.length < last.files.length) {
      for (const [path] of last.files) this.#dropped.push(path);
      return files;
    }
    if (files.some((file, index) => file !== last.files[index]))
      this.#groups.set(name, { key, files });
    this.#count(files);
    return null;
  }

  /** `earlier` is what `claim` gave. All other files must have been written into `folder`. */
  add(name: string, group: FileGroup, earlier: readonly WrittenFile[]): void {
    const same = new Set(earlier.map(([, hash]) => hash));
    for (const [path, hash] of group.files)
      (same.has(hash) ? this.#reused : this.#changed).add(path);
    this.#groups.set(name, group);
    this.#count(group.files);
  }

  /** Adds the marker, and makes this the output. */
  publish(base: string): PublishedOutput {
    const digest = this.#digest.toString('hex');
    const marker: Marker = { base, entries: [...[...this.#entries].sort(), markerName], digest };
    const text = `${JSON.stringify(marker)}\n`;
    if (!this.#knowsLast || JSON.stringify(readMarker(this.#outDir)) !== text.trim()) {
      new FileWriter(this.folder).write(markerName, text, undefined);
      this.#changed.add(markerName);
    }
    for (const name of this.#groups.keys().filter((each) => !this.#names.has(each))) {
      for (const [path] of this.#groups.require(name).files) this.#dropped.push(path);
      this.#groups.delete(name);
    }
    // The marker is the last file to change, so a build that is killed from here on leaves an output
    // that the store does not describe, and the next one replaces all of it.
    this.#store.table(storedDigest).set('', digest);
    this.#store.commit();
    const [changed, files] = [this.#changed, this.#size.files + 1];
    const stale = this.#dropped.filter((path) => !changed.has(path) && !this.#reused.has(path));
    commit({
      outDir: this.#outDir,
      folder: this.folder,
      files,
      changed,
      stale: this.#knowsLast ? stale : null,
      paths: this.#paths(),
    });
    return { files, bytes: this.#size.bytes + text.length, written: changed.size };
  }

  #count(files: readonly WrittenFile[]): void {
    for (const [path, hash, bytes] of files) {
      Buffer.from(hash, 'base64').forEach((byte, index) => {
        this.#digest[index] = (this.#digest[index] ?? 0) ^ byte;
      });
      this.#entries.add(path.split('/', 1)[0] ?? path);
      this.#size.files++;
      this.#size.bytes += bytes;
    }
  }

  *#paths(): Generator<string> {
    yield markerName;
    for (const name of this.#names)
      for (const [path] of this.#groups.require(name).files) yield path;
  }
}
