import { type Records, recordsPath, threadsPerFile, threadsPerVersion } from '../format/cards.ts';
import {
  indexFormat,
  manifestPath,
  type Manifest,
  type Shard,
  type Tables,
} from '../format/manifest.ts';
import { remember } from './remember.ts';
import { IndexUnavailable, loading, type IndexSource } from './source.ts';

/** A shard, with its number and those of its first post and thread. */
export interface PlacedShard extends Shard {
  readonly number: number;
  readonly firstPost: number;
  readonly firstThread: number;
}

function readJson(source: IndexSource, path: string): Promise<unknown> {
  return loading(
    path,
    async () => JSON.parse(new TextDecoder().decode(await source.read(path))) as unknown,
  );
}

/** A built site's search data. Each file is read when first needed; after a failure, open anew. */
export class SiteIndex {
  readonly source: IndexSource;
  readonly manifest: Manifest;
  readonly shards: PlacedShard[] = [];
  readonly postCount: number = 0;
  readonly threadCount: number = 0;
  readonly json: (path: string) => Promise<unknown>;

  static async open(source: IndexSource): Promise<SiteIndex> {
    const manifest = (await readJson(source, manifestPath)) as Manifest | null;
    if (manifest?.format !== indexFormat) {
      throw new IndexUnavailable('it was built with another version of Responsa');
    }
    return new SiteIndex(source, manifest);
  }

  private constructor(source: IndexSource, manifest: Manifest) {
    this.source = source;
    this.manifest = manifest;
    this.json = remember((path) => readJson(source, path));
    for (const [number, shard] of manifest.shards.entries()) {
      const [firstPost, firstThread] = [this.postCount, this.threadCount];
      this.shards.push({ ...shard, number, firstPost, firstThread });
      this.postCount += shard.posts;
      this.threadCount += shard.threads;
    }
  }

  table<Name extends keyof Tables>(name: Name): Promise<Tables[Name]> {
    return this.json(this.manifest.tables[name]) as Promise<Tables[Name]>;
  }

  /** A thread's card, or its heading. */
  async record<Kind extends keyof Records>(kind: Kind, thread: number): Promise<Records[Kind]> {
    const shard = this.shards.findLast(({ firstThread }) => firstThread <= thread);
    const place = thread - (shard?.firstThread ?? 0);
    const version = shard?.cards[Math.floor(place / threadsPerVersion)] ?? '';
    const file = await this.json(recordsPath(kind, shard?.number ?? 0, place, version));
    const record = (file as Records[Kind][])[place % threadsPerFile[kind]];
    if (!record) throw new IndexUnavailable(`thread number ${thread} is missing`);
    return record;
  }
}
