import type { PutFile } from '../../model/file.ts';
import { shardSeparator } from '../format/by-shard.ts';
import { type Paged, pagePath, type Pages } from '../format/manifest.ts';
import { ByteWriter } from './byte-writer.ts';
import { contentHash } from './content-hash.ts';
import { mergeRows } from './merge-rows.ts';
import type { RowReader } from './rows.ts';

/** The most that a page holds. An entry that is larger is a page by itself. */
export interface PageLimits {
  readonly entries: number;
  readonly bytes: number;
}

const [quote, backslash] = [34, 92];

/** Writes merged rows as the JSON of `Entry`s, and puts each page as soon as it is full. */
class PageWriter {
  readonly firstKeys: string[] = [];
  readonly hashes: string[] = [];
  readonly #put: (json: Buffer, page: number) => string;
  readonly #limits: PageLimits;
  /** The page's entries, each after a comma. The last is still open. */
  readonly #out = new ByteWriter();
  #entries = 0;
  #entryStart = 0;
  #shard = 0;

  constructor(put: (json: Buffer, page: number) => string, limits: PageLimits) {
    this.#put = put;
    this.#limits = limits;
  }

  add({ bytes, shard, start, nameEnd, keyEnd, end }: RowReader, isFirst: boolean): void {
    const out = this.#out;
    if (nameEnd < keyEnd) {
      if (!isFirst) return;
      out.text('","');
      this.#escape(bytes, nameEnd + 1, keyEnd);
      return;
    }
    if (isFirst) {
      this.#endEntry();
      out.text(',["');
      this.#escape(bytes, start, keyEnd);
      out.text('","');
    }
    if (end === keyEnd + 1) return;
    out.text(shardSeparator(this.#shard, shard));
    out.copy(bytes, keyEnd + 1, end);
    this.#shard = shard;
  }

  finish(): void {
    this.#endEntry();
    if (this.#out.length > 0) this.#endPage(this.#out.length);
  }

  #endEntry(): void {
    const out = this.#out;
    if (out.length === 0) return;
    out.text('"]');
    const isFull = this.#entries === this.#limits.entries || out.length > this.#limits.bytes;
    if (isFull && this.#entries > 0) this.#endPage(this.#entryStart);
    this.#entries += 1;
    this.#entryStart = out.length;
    this.#shard = 0;
  }

  #endPage(end: number): void {
    const json = Buffer.concat([this.#out.take(end), Buffer.from(']')]);
    json.write('[');
    this.firstKeys.push(JSON.parse(json.toString('utf8', 2, json.indexOf('","', 3) + 1)) as string);
    this.hashes.push(this.#put(json, this.hashes.length));
    this.#entries = 0;
  }

  #escape(bytes: Uint8Array, start: number, end: number): void {
    for (let place = start; place < end; place++) {
      const byte = bytes[place] ?? 0;
      if (byte === quote || byte === backslash) this.#out.code(backslash);
      this.#out.code(byte);
    }
  }
}

/** Merges the shards' rows into sorted pages. It holds one page at a time. */
export function putPages(
  put: PutFile,
  folder: Paged,
  shards: readonly Uint8Array[],
  limits: PageLimits,
): Pages {
  const writer = new PageWriter((json, page) => {
    const hash = contentHash(json, 6);
    put(pagePath(folder, page, hash), json);
    return hash;
  }, limits);
  mergeRows(shards, (row, isFirst) => {
    writer.add(row, isFirst);
  });
  writer.finish();
  return { firstKeys: writer.firstKeys, hashes: writer.hashes };
}
