import { hash } from 'node:crypto';
import {
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { codeVersion } from '../code-version.ts';

const sealLength = 40;

/** One file of the cache. If it is missing, damaged or made by other code, it reads as nothing. */
export class CacheFile {
  readonly #path: string;
  readonly #conditions: string;

  /** What was written under other `conditions` reads as nothing too. */
  constructor(path: string, conditions = '') {
    this.#path = path;
    this.#conditions = conditions;
  }

  read(): Buffer | null {
    try {
      const file = readFileSync(this.#path);
      const bytes = file.subarray(sealLength);
      return file.toString('latin1', 0, sealLength) === this.#seal(bytes) ? bytes : null;
    } catch {
      return null;
    }
  }

  write(bytes: Uint8Array): void {
    const draft = `${this.#path}.new`;
    mkdirSync(dirname(draft), { recursive: true });
    rmSync(draft, { recursive: true, force: true });
    const descriptor = openSync(draft, 'wx');
    writeFileSync(descriptor, this.#seal(bytes));
    writeFileSync(descriptor, bytes);
    closeSync(descriptor);
    this.remove();
    renameSync(draft, this.#path);
  }

  remove(): void {
    rmSync(this.#path, { recursive: true, force: true });
  }

  #seal(bytes: Uint8Array): string {
    return hash('sha1', [codeVersion(), this.#conditions, crc32(bytes)].join());
  }
}
