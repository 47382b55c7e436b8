import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';

interface Answers {
  readonly stats: Map<string, Stats>;
  readonly bytes: Map<string, Buffer>;
  readonly items: Map<string, Dirent[]>;
}

function answer<Answer>(
  known: Map<string, Answer> | undefined,
  path: string,
  ask: (path: string) => Answer,
): Answer {
  const found = known?.get(path) ?? ask(path);
  known?.set(path, found);
  return found;
}

/** What the loader asks of the system, by full paths. */
export class FileSystem {
  #known: Answers | undefined;

  stats(path: string): Stats {
    return answer(this.#known?.stats, path, (file) => statSync(file));
  }

  bytes(path: string): Buffer {
    return answer(this.#known?.bytes, path, (file) => readFileSync(file));
  }

  items(path: string): readonly Dirent[] {
    return answer(this.#known?.items, path, (folder) =>
      readdirSync(folder, { withFileTypes: true }),
    );
  }

  /** Within `work`, which must not wait, the system is asked only once about each path. */
  askingOnce<Result>(work: () => Result): Result {
    this.#known = { stats: new Map(), bytes: new Map(), items: new Map() };
    try {
      return work();
    } finally {
      this.#known = undefined;
    }
  }
}
