import {
  closeSync,
  existsSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { refusal } from '../refusal.ts';
import { recordSchema, type SyncRecord } from './record.ts';

const recordsFile = 'sync.yaml';

const heading = '# What "responsa sync" last took from the origin. Keep it, and do not edit it.\n';
const item = '- ';
const byNumber = new Intl.Collator('en', { numeric: true });

type Span = readonly [start: number, length: number];

/** The whole lines of a file, without holding more than one of them. */
function* linesOf(file: number): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(1 << 16);
  let rest = Buffer.alloc(0);
  for (let at = 0, size; (size = readSync(file, chunk, 0, chunk.length, at)) > 0; at += size) {
    rest = Buffer.concat([rest, chunk.subarray(0, size)]);
    for (let end; (end = rest.indexOf('\n') + 1) > 0; rest = rest.subarray(end)) {
      yield rest.subarray(0, end);
    }
  }
}

function parse(line: string): SyncRecord | undefined {
  try {
    return recordSchema.parse(JSON.parse(line.slice(item.length)));
  } catch {
    return undefined;
  }
}

/**
 * `content/sync.yaml`, with a line for each entry. A change is appended, so that a kill loses
 * nothing, and `close` drops the lines that are outdated. Memory holds only the lines' positions.
 */
export class SyncRecords {
  readonly #path: string;
  readonly #spans = new Map<string, Span>();
  #file: number | undefined;
  #size = 0;
  #isUntidy = false;

  constructor(content: string) {
    this.#path = join(content, recordsFile);
    if (existsSync(this.#path)) this.#load(this.#open());
  }

  keys(): string[] {
    return [...this.#spans.keys()];
  }

  get(key: string): SyncRecord | undefined {
    const span = this.#spans.get(key);
    return span && (JSON.parse(this.#read(span).slice(item.length)) as SyncRecord);
  }

  /** A record without a folder removes its key. */
  set(record: SyncRecord): void {
    const line = `${item}${JSON.stringify(record)}\n`;
    const span = this.#spans.get(record.key);
    if (span ? this.#read(span) === line : record.folder === undefined) return;
    writeFileSync(this.#open(), line);
    this.#note(record, Buffer.byteLength(line));
    this.#isUntidy = true;
  }

  close(): void {
    if (this.#file === undefined) return;
    const tidied = join(dirname(this.#path), `.${recordsFile}`);
    if (this.#isUntidy) {
      const copy = openSync(tidied, 'w');
      writeFileSync(copy, heading);
      for (const [, span] of [...this.#spans].sort(([a], [b]) => byNumber.compare(a, b))) {
        writeFileSync(copy, this.#read(span));
      }
      closeSync(copy);
    }
    closeSync(this.#file);
    if (this.#isUntidy) renameSync(tidied, this.#path);
  }

  #open(): number {
    return (this.#file ??= openSync(this.#path, 'a+'));
  }

  #load(file: number): void {
    let number = 0;
    for (const bytes of linesOf(file)) {
      const line = bytes.toString();
      number++;
      if (/^(?:#|\s*$)/.test(line)) {
        this.#size += bytes.length;
        continue;
      }
      const record = parse(line);
      if (!record) {
        const wayOut = 'Restore the file, as from git, or remove the line.';
        throw refusal(this.#path, number, `this line is not as sync wrote it. ${wayOut}`);
      }
      this.#isUntidy ||= this.#spans.has(record.key);
      this.#note(record, bytes.length);
    }
    // A kill may have cut the last line short.
    if (this.#read([this.#size, 1]) !== '') ftruncateSync(file, this.#size);
  }

  #note({ key, folder }: SyncRecord, length: number): void {
    if (folder === undefined) this.#spans.delete(key);
    else this.#spans.set(key, [this.#size, length]);
    this.#size += length;
  }

  #read([start, length]: Span): string {
    const bytes = Buffer.allocUnsafe(length);
    const size = readSync(this.#open(), bytes, 0, length, start);
    return bytes.toString('utf8', 0, size).replace('\r\n', '\n');
  }
}
