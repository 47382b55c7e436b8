import { type Records, recordsPath, threadsPerVersion } from '../format/cards.ts';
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

  /** One of the lists that share a file. */
  async list(path: string, key: string): Promise<string> {
    const list = ((await this.json(path)) as Record<string, unknown> | null)?.[key];
    if (typeof list !== 'string') throw new IndexUnavailable(`${path} is missing or damaged`);
    return list;
  }

  /** A thread's card, or its heading. */
  async record<Kind extends keyof Records>(kind: Kind, thread: number): Promise<Records[Kind]> {
    const shard = this.shards.findLast(({ firstThread }) => firstThread <= thread);
    const record = shard && (await this.#recordIn(shard, kind, thread - shard.firstThread));
    if (!record) throw new IndexUnavailable(`thread number ${thread} is missing`);
    return record;
  }

  async #recordIn<Kind extends keyof Records>(
    { number, cards, threadsPerFile }: PlacedShard,
    kind: Kind,
    place: number,
  ): Promise<Records[Kind] | undefined> {
    const version = cards[Math.floor(place / threadsPerVersion(threadsPerFile))] ?? '';
    const path = recordsPath(kind, number, Math.floor(place / threadsPerFile[kind]), version);
    return ((await this.json(path)) as Records[Kind][])[place % threadsPerFile[kind]];
  }
}
