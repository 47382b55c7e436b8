// What a shard knows of its words reaches the join as rows of UTF-8 that are sorted by key, so that
// the join can merge any number of shards in one pass, without making an object for each word.
//
//     key <tab> text <newline>
//     stem <tab> text <vertical tab> form <vertical tab> form <newline>
import { ByteWriter } from './byte-writer.ts';

/** They sort before every character of a key, a text or a form. */
export const [keyEnd, rowEnd, beforeForm] = [9, 10, 11];

export class RowWriter extends ByteWriter {
  /** Keys must come in rising order. The row's text is written next. */
  startRow(key: string): void {
    this.text(key);
    this.code(keyEnd);
  }

  /** Forms must come in rising order. */
  form(form: string): void {
    this.code(beforeForm);
    this.text(form);
  }

  /** The empty form stands for the stem itself. */
  formsOfStem(stem: string, forms: readonly string[]): void {
    if (forms.includes(stem)) this.form('');
    for (const form of forms) if (form !== stem) this.form(form);
  }

  endRow(): void {
    this.code(rowEnd);
  }
}

/** Strings sort by UTF-16, which puts U+E000 to U+FFFF after the characters of four bytes. */
export function rankOf(byte: number): number {
  return byte < 0xee ? byte : byte < 0xf0 ? byte + 0x10 : byte;
}

/** So many bytes fit a number exactly. */
const headLength = 6;

/** One shard's rows, at the row that was last read. */
export class RowReader {
  readonly bytes: Uint8Array;
  readonly shard: number;
  /** The key's first bytes, which settle most comparisons. */
  head = 0;
  start = 0;
  keyEnd = 0;
  textEnd = 0;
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
    let head = 0;
    for (let step = 0; step < headLength; step++) {
      const byte = bytes[place] ?? keyEnd;
      head = head * 256 + rankOf(byte);
      if (byte !== keyEnd) place += 1;
    }
    this.head = head;
    while ((bytes[place] ?? 0) > keyEnd) place += 1;
    this.keyEnd = place++;
    while ((bytes[place] ?? 0) > beforeForm) place += 1;
    this.textEnd = place;
    while ((bytes[place] ?? 0) > rowEnd) place += 1;
    this.end = place;
    return true;
  }
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function textIn(bytes: Uint8Array, start: number, end: number): string {
  return decoder.decode(bytes.subarray(start, end));
}
