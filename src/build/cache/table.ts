import { crc32 } from 'node:zlib';
import { type Database, DamagedStore } from './database.ts';
import type { Encoding } from './encodings.ts';

/** Values by key. Each row has a checksum, since SQLite does not notice damage within a value. */
export class Table<Value> {
  readonly #database: Database;
  readonly #name: string;
  readonly #encoding: Encoding<Value>;
  readonly #fallbacks: readonly Table<Value>[];

  /** A row that this table lacks is sought in its `fallbacks`, which are never changed. */
  constructor(
    database: Database,
    name: string,
    encoding: Encoding<Value>,
    fallbacks: readonly Table<Value>[],
  ) {
    this.#fallbacks = fallbacks;
    this.#database = database;
    this.#name = name;
    this.#encoding = encoding;
  }

  create(): void {
    this.#database.execute(
      `CREATE TABLE ${this.#name} (key TEXT PRIMARY KEY, sum INTEGER, value BLOB)`,
    );
  }

  get(key: string): Value | undefined {
    const bytes = this.#find(key);
    return bytes && this.#encoding.decode(bytes);
  }

  /** The row of this table, and those of all its fallbacks. */
  getAll(key: string): Value[] {
    return [this, ...this.#fallbacks]
      .map((table) => table.#read(key))
      .flatMap((bytes) => (bytes ? [this.#encoding.decode(bytes)] : []));
  }

  /** For a row that another one refers to. */
  require(key: string): Value {
    return this.#encoding.decode(this.#requireBytes(key));
  }

  set(key: string, value: Value): void {
    this.#write(key, this.#encoding.encode(value));
  }

  delete(key: string): void {
    this.#database.query(`DELETE FROM ${this.#name} WHERE key = ?`, key);
  }

  keys(): string[] {
    return this.#database.query(`SELECT key FROM ${this.#name}`).map(({ key }) => String(key));
  }

  /** Returns the keys of the rows that it has deleted. */
  keepOnly(wanted: Pick<ReadonlySet<string>, 'has'>): string[] {
    const unwanted = this.keys().filter((key) => !wanted.has(key));
    for (const key of unwanted) this.delete(key);
    return unwanted;
  }

  /** All rows of this table itself. */
  *entries(): Generator<[string, Value]> {
    const sql = `SELECT rowid, key, sum, value FROM ${this.#name} WHERE rowid > ? ORDER BY rowid LIMIT 500`;
    for (
      let rows = this.#database.query(sql, 0);
      rows.length > 0;
      rows = this.#database.query(sql, Number(rows.at(-1)?.rowid))
    ) {
      for (const row of rows) {
        yield [String(row.key), this.#encoding.decode(this.#bytesOf(String(row.key), row))];
      }
    }
  }

  /** Takes those of these rows that the same table of another store has. */
  copyFrom(other: Table<Value>, keys: Iterable<string> = other.keys()): void {
    for (const key of keys) {
      const bytes = other.#read(key);
      if (bytes) this.#write(key, bytes);
    }
  }

  /** Copies these rows from the fallbacks, which can then be closed. */
  takeOver(keys: Iterable<string>): void {
    if (this.#fallbacks.length === 0) return;
    for (const key of keys) this.#write(key, this.#requireBytes(key));
  }

  #find(key: string): Buffer | undefined {
    return this.#fallbacks.reduce((found, table) => found ?? table.#read(key), this.#read(key));
  }

  #requireBytes(key: string): Buffer {
    const bytes = this.#find(key);
    if (!bytes) throw new DamagedStore(this.#database.file);
    return bytes;
  }

  #read(key: string): Buffer | undefined {
    const [row] = this.#database.query(`SELECT sum, value FROM ${this.#name} WHERE key = ?`, key);
    return row && this.#bytesOf(key, row);
  }

  #bytesOf(key: string, { sum, value }: Record<string, unknown>): Buffer {
    if (!(value instanceof Uint8Array) || sum !== crc32(value, crc32(key))) {
      throw new DamagedStore(this.#database.file);
    }
    return Buffer.from(value.buffer, value.byteOffset, value.length);
  }

  #write(key: string, bytes: Uint8Array): void {
    const sql = `INSERT OR REPLACE INTO ${this.#name} VALUES (?, ?, ?)`;
    this.#database.query(sql, key, crc32(bytes, crc32(key)), bytes);
  }
}
