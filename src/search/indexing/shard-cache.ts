import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { contentHash } from './content-hash.ts';
import type { IndexedShard } from './index-shard.ts';

const checksumLength = 32;

/** Indexed shards by the hash of their input. Each file starts with a checksum of the rest. */
export class ShardCache {
  readonly #folder: string;
  readonly #used = new Set<string>();

  constructor(cacheDir: string) {
    this.#folder = join(cacheDir, 'search-shards');
  }

  async get(key: string, make: () => Promise<IndexedShard>): Promise<IndexedShard> {
    this.#used.add(key);
    const cached = await this.#read(key).catch(() => null);
    if (cached) return cached;
    const shard = await make();
    await this.#write(key, shard);
    return shard;
  }

  /** Drops the shards that were not asked for: they may hold text that has since been removed. */
  async prune(): Promise<void> {
    const keys = await readdir(this.#folder).catch(() => []);
    await Promise.all(keys.filter((key) => !this.#used.has(key)).map((key) => this.#remove(key)));
  }

  async #read(key: string): Promise<IndexedShard | null> {
    const file = await readFile(join(this.#folder, key));
    const bytes = file.subarray(checksumLength);
    const intact = file.toString('latin1', 0, checksumLength) === checksum(key, bytes);
    return intact ? (deserialize(bytes) as IndexedShard) : null;
  }

  async #write(key: string, shard: IndexedShard): Promise<void> {
    const bytes = serialize(shard);
    await mkdir(this.#folder, { recursive: true }).catch(async () => {
      await rm(this.#folder);
      await mkdir(this.#folder);
    });
    await this.#remove(key);
    await writeFile(join(this.#folder, key), [checksum(key, bytes), bytes]);
  }

  #remove(key: string): Promise<void> {
    return rm(join(this.#folder, key), { recursive: true, force: true });
  }
}

function checksum(key: string, bytes: Uint8Array): string {
  return contentHash(key + contentHash(bytes), checksumLength);
}
