import type { DatabaseSync, SQLInputValue, StatementSync } from 'node:sqlite';

/** A store's file is not as it was written. */
export class DamagedStore extends Error {
  override readonly name = 'DamagedStore';
  readonly file: string;

  constructor(file: string, options?: ErrorOptions) {
    super(`${file} is damaged.`, options);
    this.file = file;
  }
}

/** Node 22 warns that the module is new, which no user can act on. */
function loadSqlite(): typeof import('node:sqlite') {
  const listeners = process.listeners('warning');
  process.removeAllListeners('warning');
  const sqlite = process.getBuiltinModule('node:sqlite');
  // A warning is emitted on the next tick.
  process.nextTick(() => {
    for (const listener of listeners) process.on('warning', listener);
  });
  return sqlite;
}

/** SQLite's codes for a failure of the disk, and not of the file: read-only, I/O, full, cannot open. */
const diskFailures = [8, 10, 13, 14];

/** An SQLite file, whose failures are either the system's or a `DamagedStore`. */
export class Database {
  readonly file: string;
  readonly #connection: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();

  constructor(file: string, { readOnly }: { readonly readOnly: boolean }) {
    this.file = file;
    this.#connection = this.#attempt(() => new (loadSqlite().DatabaseSync)(file, { readOnly }));
  }

  execute(sql: string): void {
    this.#attempt(() => {
      this.#connection.exec(sql);
    });
  }

  /** Runs one statement, and gives its rows. */
  query(sql: string, ...values: SQLInputValue[]): Record<string, unknown>[] {
    return this.#attempt(() => {
      const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
      this.#statements.set(sql, statement);
      return statement.all(...values);
    });
  }

  close(): void {
    if (this.#connection.isOpen) this.#connection.close();
  }

  #attempt<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      const { errcode, message } = cause as Error & { errcode?: number };
      if (errcode === undefined) throw cause;
      if (!diskFailures.includes(errcode & 0xff)) throw new DamagedStore(this.file, { cause });
      throw Object.assign(new Error(`${message}: ${this.file || 'a temporary file'}`, { cause }), {
        syscall: 'write',
      });
    }
  }
}
