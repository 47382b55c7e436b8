import {
  closeSync,
  fstatSync,
  linkSync,
  mkdirSync,
  openSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { posix } from 'node:path';
import type { FileContent } from '../../model/file.ts';
import { transfer } from './transfer.ts';
import {
  hashOfFile,
  leadsOutside,
  pathInShare,
  sitePathOf,
  type WrittenFile,
} from './written-file.ts';

/** A thread's folders are not needed again, so a large site's need not all be held. */
const mostFoldersKnown = 10_000;

/** Writes into the folder where the next output gathers. Each thread of a build has its own. */
export class FileWriter {
  readonly #folder: string;
  readonly #isShare: boolean;
  readonly #madeFolders = new Set<string>();

  constructor(folder: string, { isShare = false } = {}) {
    this.#folder = folder;
    this.#isShare = isShare;
  }

  /** Gives `earlier` back, and writes nothing, where that has the same bytes. */
  write(path: string, content: FileContent, earlier: WrittenFile | undefined): WrittenFile {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const hash = hashOfFile(path, bytes);
    if (earlier?.[1] === hash) return earlier;
    const place = this.#isShare ? pathInShare(path) : path;
    const descriptor = openSync(this.#makeRoomFor(place), 'w');
    try {
      writeFileSync(descriptor, bytes);
      const file = [place, hash, bytes.length, fstatSync(descriptor).mtimeMs] as const;
      return this.#isShare ? [...file, path] : file;
    } finally {
      closeSync(descriptor);
    }
  }

  /** Takes a file from a share's folder to its place in the site. */
  link(share: string, file: WrittenFile): WrittenFile {
    const [place, hash, bytes, time] = file;
    const path = sitePathOf(file);
    const to = this.#makeRoomFor(path);
    const isLinked = transfer(linkSync, `${share}/${place}`, to);
    return [path, hash, bytes, isLinked ? time : statSync(to).mtimeMs];
  }

  #makeRoomFor(path: string): string {
    if (leadsOutside(path)) throw new Error(`${path} is outside the output.`);
    if (this.#madeFolders.size > mostFoldersKnown) this.#madeFolders.clear();
    this.#makeFolder(posix.dirname(path));
    return `${this.#folder}/${path}`;
  }

  /** Left to itself, `mkdirSync` finds out what exists by failing, at a cost for every page. */
  #makeFolder(path: string): void {
    if (this.#madeFolders.has(path)) return;
    if (path !== '.') this.#makeFolder(posix.dirname(path));
    mkdirSync(path === '.' ? this.#folder : `${this.#folder}/${path}`, { recursive: true });
    this.#madeFolders.add(path);
  }
}
