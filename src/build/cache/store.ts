import { existsSync, lstatSync, rmSync } from 'node:fs';
import { codeVersion } from '../code-version.ts';
import { Database } from './database.ts';
import { asJson, type Encoding } from './encodings.ts';
import { Table } from './table.ts';

/** Declares a table. The module that fills one also names it. */
export interface TableKind<Value> {
  readonly name: string;
  readonly encoding: Encoding<Value>;
}

export type ResultKind<Value> = TableKind<readonly [basis: string, value: Value]>;

export interface KeptResult<Value> {
  readonly known: Value | undefined;
  /** Gives its argument back. */
  readonly keep: (value: Value) => Value;
}

const about: TableKind<string> = { name: 'about', encoding: asJson() };

// A killed build is rolled back from the journal, and checksums show what a power cut has damaged,
// so nothing waits for the disk. Deleted rows are overwritten: they may hold what was redacted.
const settings = `
  PRAGMA page_size = 8192;
  PRAGMA auto_vacuum = FULL;
  PRAGMA synchronous = OFF;
  PRAGMA secure_delete = ON;
  PRAGMA locking_mode = EXCLUSIVE;
  PRAGMA journal_mode = TRUNCATE;
  BEGIN`;

/** What one build keeps for the next, in one SQLite file. One thread opens it at a time. */
export class Store {
  readonly #database: Database;
  #fallbacks: readonly Store[] = [];

  private constructor(file: string, readOnly: boolean) {
    this.#database = new Database(file, { readOnly });
    try {
      this.#database.execute(readOnly ? 'BEGIN' : settings);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** A store that other code wrote is emptied. */
  static open(file: string): Store {
    if (existsSync(file) && lstatSync(file).isFile()) {
      const found = new Store(file, false);
      let isCurrent = false;
      try {
        isCurrent = found.isOfThisCode();
        if (isCurrent) return found;
      } finally {
        if (!isCurrent) found.close();
      }
    }
    Store.remove(file);
    const store = new Store(file, false);
    store.table(about).set('code', codeVersion());
    return store;
  }

  /** SQLite keeps it in memory while it is small, then in a file that goes with the process. */
  static temporary(): Store {
    return new Store('', false);
  }

  static openToRead(file: string): Store {
    return new Store(file, true);
  }

  static remove(file: string): void {
    for (const path of [file, `${file}-journal`]) rmSync(path, { recursive: true, force: true });
  }

  /** Lets this store give the rows of others where it has none itself. */
  fallBackOn(stores: readonly Store[]): void {
    this.#fallbacks = stores;
  }

  isOfThisCode(): boolean {
    return this.has(about) && this.table(about).get('code') === codeVersion();
  }

  has({ name }: Pick<TableKind<unknown>, 'name'>): boolean {
    return this.#database.query('SELECT 1 FROM sqlite_schema WHERE name = ?', name).length > 0;
  }

  table<Value>(kind: TableKind<Value>): Table<Value> {
    const fallbacks = this.#fallbacks
      .filter((store) => store.has(kind))
      .map((store) => store.table(kind));
    const table = new Table(this.#database, kind.name, kind.encoding, fallbacks);
    if (!this.has(kind)) table.create();
    return table;
  }

  /** The place for one result, which holds only while `basis` stands for what it was made from. */
  result<Value>(kind: ResultKind<Value>, name: string, basis: string): KeptResult<Value> {
    const table = this.table(kind);
    const row = table.get(name);
    return {
      known: row?.[0] === basis ? row[1] : undefined,
      keep(value) {
        table.set(name, [basis, value]);
        return value;
      },
    };
  }

  /** Makes all changes since the last call last, as one. */
  commit(): void {
    this.#database.execute('COMMIT; BEGIN');
  }

  /** Drops what was not committed. */
  close(): void {
    this.#database.close();
  }
}
