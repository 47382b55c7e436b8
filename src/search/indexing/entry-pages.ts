import type { PutFile } from '../../model/file.ts';
import { shardSeparator } from '../format/by-shard.ts';
import { type Paged, pagePath, type Pages } from '../format/manifest.ts';
import { ByteWriter } from './byte-writer.ts';
import { contentHash } from './content-hash.ts';
import { mergeRows } from './merge-rows.ts';
import { beforeForm, type RowReader, textIn } from './rows.ts';

/** The most that a page holds. An entry that is larger is a page by itself. */
export interface PageLimits {
  readonly entries: number;
  readonly bytes: number;
}

const [quote, backslash] = [34, 92];
const formSeparator = String.fromCharCode(beforeForm);

function hasFormsOf(row: RowReader, other: RowReader): boolean {
  const length = row.end - row.textEnd;
  if (length !== other.end - other.textEnd) return false;
  for (let step = 1; step < length; step++) {
    if (row.bytes[row.textEnd + step] !== other.bytes[other.textEnd + step]) return false;
  }
  return true;
}

/** Writes merged rows as the JSON of `Entry`s, and puts each page as soon as it is full. */
class PageWriter {
  readonly firstKeys: string[] = [];
  readonly hashes: string[] = [];
  readonly #put: (json: Buffer, page: number) => string;
  readonly #limits: PageLimits;
  /** The page's entries, each after a comma. */
  readonly #out = new ByteWriter();
  #entries = 0;

  constructor(put: (json: Buffer, page: number) => string, limits: PageLimits) {
    this.#put = put;
    this.#limits = limits;
  }

  add(rows: readonly RowReader[], first: RowReader): void {
    const out = this.#out;
    const entryStart = out.length;
    out.text(',["');
    this.#escape(first.bytes, first.start, first.keyEnd);
    out.text('","');
    let lastShard = 0;
    for (const { bytes, shard, keyEnd, textEnd } of rows) {
      if (textEnd === keyEnd + 1) continue;
      out.text(shardSeparator(lastShard, shard));
      out.copy(bytes, keyEnd + 1, textEnd);
      lastShard = shard;
    }
    this.#addForms(rows);
    out.text('"]');
    const isFull = this.#entries === this.#limits.entries || out.length > this.#limits.bytes;
    if (isFull && this.#entries > 0) this.#endPage(entryStart);
    this.#entries += 1;
  }

  finish(): void {
    if (this.#out.length > 0) this.#endPage(this.#out.length);
  }

  /** Most stems have the same forms in every shard, and those are copied as they are. */
  #addForms(rows: readonly RowReader[]): void {
    const distinct: RowReader[] = [];
    for (const row of rows) {
      if (row.textEnd < row.end && !distinct.some((other) => hasFormsOf(row, other))) {
        distinct.push(row);
      }
    }
    if (distinct.length > 1) {
      const texts = distinct.map(({ bytes, textEnd, end }) => textIn(bytes, textEnd + 1, end));
      const forms = new Set(texts.join(formSeparator).split(formSeparator));
      const bytes = Buffer.from(formSeparator + [...forms].sort().join(formSeparator));
      this.#escape(bytes, 0, bytes.length);
    } else for (const { bytes, textEnd, end } of distinct) this.#escape(bytes, textEnd, end);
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
      if (byte === beforeForm) this.#out.text('","');
      else this.#out.code(byte);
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
  mergeRows(shards, (rows, first) => {
    writer.add(rows, first);
  });
  writer.finish();
  return { firstKeys: writer.firstKeys, hashes: writer.hashes };
}
