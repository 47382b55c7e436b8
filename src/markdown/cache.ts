import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';

// The file is a checksum of all that follows, then for each entry its key, length and JSON.
const checksumBytes = 4;
export const keyLength = 32;
const headerBytes = keyLength + 4;

// More than most threads have, so that a cache that is cleared for each thread encodes nothing.
const mostUnencoded = 500;

function keyOf(inputs: unknown): string {
  return hash('sha256', JSON.stringify(inputs)).slice(0, keyLength);
}

function entriesIn(bytes: Uint8Array): Uint8Array {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = file.subarray(checksumBytes);
  return entries.length >= headerBytes && file.readUInt32LE() === crc32(entries)
    ? entries
    : new Uint8Array();
}

/**
 * Rendered bodies by the hash of their source. All but the latest entries stay encoded, outside
 * the JavaScript heap, and each is decoded only when asked for, so no string is ever as large as
 * the cache. Nobody may change a value that it was given or gave.
 */
export class RenderCache {
  /** The file that was read, and where each of its entries starts. */
  #stored: Buffer = Buffer.alloc(0);
  readonly #offsets = new Map<string, number>();
  /** What has been asked for or added since: an offset into the file, or a new entry. */
  readonly #used = new Map<string, number | Buffer>();
  readonly #unencoded = new Map<string, unknown>();

  /** Reads what `toBytes` wrote, once or several times. Damaged bytes give no entries. */
  static from(...files: readonly Uint8Array[]): RenderCache {
    const cache = new RenderCache();
    const all = Buffer.concat(files.map(entriesIn));
    cache.#stored = all;
    for (let offset = 0; offset + headerBytes <= all.length;) {
      cache.#offsets.set(all.toString('latin1', offset, offset + keyLength), offset);
      offset += headerBytes + all.readUInt32LE(offset + keyLength);
    }
    return cache;
  }

  get(key: string): unknown {
    if (this.#unencoded.has(key)) return this.#unencoded.get(key);
    const entry = this.#used.get(key) ?? this.#offsets.get(key);
    if (entry === undefined) return undefined;
    this.#used.set(key, entry);
    return JSON.parse(this.#bytesOf(entry).toString('utf8', headerBytes));
  }

  /** `key` is `keyLength` ASCII characters. */
  set(key: string, value: unknown): void {
    this.#unencoded.set(key, value);
    if (this.#unencoded.size > mostUnencoded) this.#encode();
  }

  /** For other work that is a pure function of some text, such as a diff. */
  remember<Result>(inputs: unknown, compute: () => Result): Result {
    const key = keyOf(inputs);
    const known = this.get(key) as Result | undefined;
    if (known !== undefined) return known;
    const result = compute();
    this.set(key, result);
    return result;
  }

  async rememberAsync<Result>(inputs: unknown, compute: () => Promise<Result>): Promise<Result> {
    const known = this.get(keyOf(inputs)) as Result | undefined;
    const result = known ?? (await compute());
    return this.remember(inputs, () => result);
  }

  /** Forgets what has been asked for or added. */
  clear(): void {
    this.#used.clear();
    this.#unencoded.clear();
  }

  /** The entries that were used since this cache was made or read; the others are dropped. */
  toBytes(): Uint8Array {
    this.#encode();
    const entries = Array.from(this.#used.values(), (entry) => this.#bytesOf(entry));
    const file = Buffer.concat([Buffer.alloc(checksumBytes), ...entries]);
    file.writeUInt32LE(crc32(file.subarray(checksumBytes)));
    return file;
  }

  #encode(): void {
    for (const [key, value] of this.#unencoded) {
      const json = JSON.stringify(value);
      const length = Buffer.byteLength(json);
      const entry = Buffer.allocUnsafe(headerBytes + length);
      entry.write(key, 'latin1');
      entry.writeUInt32LE(length, keyLength);
      entry.write(json, headerBytes);
      this.#used.set(key, entry);
    }
    this.#unencoded.clear();
  }

  #bytesOf(entry: number | Buffer): Buffer {
    if (typeof entry !== 'number') return entry;
    const length = this.#stored.readUInt32LE(entry + keyLength);
    return this.#stored.subarray(entry, entry + headerBytes + length);
  }
}
