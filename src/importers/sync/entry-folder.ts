import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hashOf } from './record.ts';

/** The folder of one entry, as it was found. */
export class EntryFolder {
  readonly #path: string;
  readonly #exists: boolean;
  readonly #hashes = new Map<string, string | undefined>();

  constructor(path: string) {
    this.#path = path;
    this.#exists = existsSync(path);
  }

  pathOf(name: string): string {
    return join(this.#path, name);
  }

  names(): string[] {
    return this.#exists ? readdirSync(this.#path) : [];
  }

  read(name: string): string | undefined {
    const path = this.pathOf(name);
    return this.#exists && existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  }

  hashOf(name: string): string | undefined {
    if (!this.#hashes.has(name)) {
      const text = this.read(name);
      this.#hashes.set(name, text === undefined ? undefined : hashOf(text));
    }
    return this.#hashes.get(name);
  }

  write(name: string, text: string): void {
    const path = this.pathOf(name);
    if (this.hashOf(name) === undefined) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
      return;
    }
    // A full disk must not cost the old text.
    const next = join(dirname(path), `.${basename(path)}`);
    writeFileSync(next, text);
    renameSync(next, path);
  }

  /** Also removes the folders that this leaves empty. */
  remove(name: string): void {
    const path = this.pathOf(name);
    rmSync(path);
    for (const folder of new Set([dirname(path), this.#path])) {
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }
}
