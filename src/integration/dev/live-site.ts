import { setTimeout } from 'node:timers/promises';
import type { Edition, Project } from '../../build/in-memory/site-opener.ts';

// An editor's save, or a checkout, is several events.
const settlingMilliseconds = 15;

/** The newest edition of a site whose files are being edited. */
export class LiveEdition {
  /** Settles once every change noted so far has been read. */
  current: Promise<Edition>;
  readonly #open: (changedPaths?: string[]) => Promise<Edition>;
  #changed = new Set<string>();

  constructor(project: Project, onEdition: (edition: Edition) => void) {
    this.#open = async (changedPaths) => {
      const edition = await project.open(changedPaths);
      onEdition(edition);
      return edition;
    };
    this.current = this.#open();
  }

  noteChange(path: string): void {
    const isFirst = this.#changed.size === 0;
    this.#changed.add(path);
    if (!isFirst) return;
    this.current = Promise.allSettled([this.current, setTimeout(settlingMilliseconds)]).then(() => {
      const paths = [...this.#changed];
      this.#changed = new Set();
      return this.#open(paths);
    });
    // The next request reports a failure; it must not end the server.
    this.current.catch(() => undefined);
  }
}
