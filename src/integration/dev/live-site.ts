import { awaitedLater } from '../../build/awaited-later.ts';
import { setTimeout } from 'node:timers/promises';
import type { OpenedSite, SiteOpener } from '../../build/in-memory/site-opener.ts';

// An editor's save, or a checkout, is several events.
const settlingMilliseconds = 15;

/** A site whose files are being edited, as it stands now. */
export class LiveSite {
  /** Settles once every change noted so far has been read. */
  current: Promise<OpenedSite>;
  readonly #open: (changedPaths?: string[]) => Promise<OpenedSite>;
  #changed = new Set<string>();

  constructor(opener: SiteOpener, onOpened: (opened: OpenedSite) => void) {
    this.#open = async (changedPaths) => {
      const opened = await opener.open(changedPaths);
      onOpened(opened);
      return opened;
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
    void awaitedLater(this.current);
  }
}
