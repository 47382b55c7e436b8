import { createHash, hash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { PutFile } from '../model/file.ts';
import { type Marker, markerName } from './output/marker.ts';
import type { Written } from './record.ts';
import { stampOf, writeStamped } from './output/stamp.ts';

/** A hidden neighbour of the output. It is on the same file system, so moving files in is atomic. */
export function beside(outDir: string, purpose: string): string {
  return join(dirname(outDir), `.${basename(outDir)}.responsa-${purpose}`);
}

/** The next output, gathered without touching the last. It stores only the files that changed. */
export class Stage {
  readonly outDir: string;
  readonly folder: string;
  readonly files = new Map<string, Written>();
  readonly changed = new Set<string>();
  readonly #previous: ReadonlyMap<string, Written>;
  readonly #madeFolders = new Set<string>();

  constructor(outDir: string, previous: ReadonlyMap<string, Written>) {
    this.outDir = outDir;
    this.folder = beside(outDir, 'next');
    this.#previous = previous;
    const discard = (): void => {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    };
    discard();
    process.on('exit', discard);
  }

  /** Whether the output still needs this file. The first to claim a path keeps it. */
  needs(path: string, key: string): boolean {
    if (this.files.has(path)) return false;
    const written = this.#previous.get(path);
    if (written?.[0] !== key || written[1] !== stampOf(`${this.outDir}/${path}`)) return true;
    this.files.set(path, written);
    return false;
  }

  /** Returns where a file goes, with its folder made. */
  makeRoomFor(path: string): string {
    const file = join(this.folder, path);
    this.#makeFolder(dirname(file));
    return file;
  }

  /** Counts in a file that has been written into `folder`. */
  add(path: string, written: Written): void {
    this.files.set(path, written);
    this.changed.add(path);
  }

  readonly put: PutFile = (path, content) => {
    const key = hash('sha1', content, 'base64');
    if (!this.needs(path, key)) return;
    this.add(path, [key, writeStamped(this.makeRoomFor(path), content)]);
  };

  /** Adds the marker, which describes all other files. */
  seal(base: string): Marker {
    this.files.delete(markerName);
    const paths = [...this.files.keys()].sort();
    const digest = createHash('sha1');
    for (const path of paths) digest.update(`${path}\0${this.files.get(path)?.[0] ?? ''}\0`);
    const entries = [...new Set(paths.map((path) => path.replace(/\/.*/s, ''))), markerName];
    const marker = { base, entries, digest: digest.digest('hex') };
    this.put(markerName, `${JSON.stringify(marker)}\n`);
    return marker;
  }

  /** Left to itself, `mkdirSync` finds out what exists by failing, at a cost for every page. */
  #makeFolder(folder: string): void {
    if (this.#madeFolders.has(folder)) return;
    if (folder.length > this.folder.length) this.#makeFolder(dirname(folder));
    mkdirSync(folder, { recursive: true });
    this.#madeFolders.add(folder);
  }
}
