// What a shard knows of its words reaches the join as rows of UTF-8 that are sorted by key, so that
// the join can merge any number of shards in one pass, without making an object for each word.
//
//     key <tab> text <newline>
//     key <vertical tab> form <tab> <newline>     after it, one for each form of a stem
import { ByteWriter } from './byte-writer.ts';
import type { Key } from './keys.ts';

/** They sort before every character of a key, and in this order. */
export const [keyEnd, rowEnd, beforeForm] = [9, 10, 11];

export class RowWriter {
  readonly #out = new ByteWriter();

  /** `write` adds the row's text. Keys must come in rising order. */
  add(key: string, write: (out: ByteWriter) => void): void {
    const out = this.#out;
    out.text(key);
    out.code(keyEnd);
    write(out);
    out.code(rowEnd);
  }

  addForms({ name, forms }: Pick<Key, 'name' | 'forms'>): void {
    const out = this.#out;
    const listed = forms.map((form) => (form === name ? '' : form));
    for (const form of listed.length > 1 ? listed.sort() : listed) {
      out.text(name);
      out.code(beforeForm);
      out.text(form);
      out.code(keyEnd);
      out.code(rowEnd);
    }
  }

  finish(): Uint8Array {
    return this.#out.take();
  }
}

/** One shard's rows, at the row that was last read. */
export class RowReader {
  readonly bytes: Uint8Array;
  readonly shard: number;
  start = 0;
  /** The end of the key without any form. */
  nameEnd = 0;
  keyEnd = 0;
  end = -1;

  constructor(bytes: Uint8Array, shard: number) {
    // One class of view for all, or the loops over bytes would be slower.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.shard = shard;
  }

  /** False after the last row. */
  next(): boolean {
    const { bytes } = this;
    let place = (this.start = this.end + 1);
    if (place >= bytes.length) return false;
    while ((bytes[place] ?? 0) > beforeForm) place += 1;
    this.nameEnd = place;
    while ((bytes[place] ?? 0) > keyEnd) place += 1;
    this.keyEnd = place++;
    while ((bytes[place] ?? 0) > rowEnd) place += 1;
    this.end = place;
    return true;
  }

  text(start: number, end: number): string {
    return Buffer.from(this.bytes.buffer, this.bytes.byteOffset + start, end - start).toString();
  }
}
