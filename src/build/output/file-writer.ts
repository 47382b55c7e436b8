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
import { hashOfFile, leadsOutside, type WrittenFile } from './written-file.ts';

/** A thread's folders are not needed again, so a large site's need not all be held. */
const mostFoldersKnown = 10_000;

/** Writes into the folder where the next output gathers. Each thread of a build has its own. */
export class FileWriter {
  readonly #folder: string;
  readonly #madeFolders = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Gives `earlier` back, and writes nothing, where that has the same bytes. */
  write(path: string, content: FileContent, earlier: WrittenFile | undefined): WrittenFile {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const hash = hashOfFile(path, bytes);
    if (earlier?.[1] === hash) return earlier;
    const descriptor = openSync(this.#makeRoomFor(path), 'w');
    try {
      writeFileSync(descriptor, bytes);
      return [path, hash, bytes.length, fstatSync(descriptor).mtimeMs];
    } finally {
      closeSync(descriptor);
    }
  }

  /** Takes a file from another folder. */
  link(folder: string, file: WrittenFile): WrittenFile {
    const [path, hash, bytes] = file;
    const [from, to] = [`${folder}/${path}`, this.#makeRoomFor(path)];
    return transfer(linkSync, from, to) ? file : [path, hash, bytes, statSync(to).mtimeMs];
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
