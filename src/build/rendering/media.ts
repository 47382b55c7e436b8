import type { Attachments } from '../../loader/attachments/attachments.ts';
import type { FetchedImages } from '../../loader/fetched-images.ts';
import type { AttachmentSource } from '../../model/attachment.ts';
import type { Routes } from '../../model/routes.ts';
import type { SiteFile } from '../../site/files/site-file.ts';

export type FoundFile = readonly [name: string, path: string];

/** Notes which files the rendered text refers to. Only those are published. */
export class Media implements AttachmentSource {
  readonly copyOf: AttachmentSource['copyOf'];
  readonly #attachments: Attachments;
  readonly #pathsByName = new Map<string, string>();

  constructor(attachments: Attachments, fetched: FetchedImages) {
    this.#attachments = attachments;
    // Without it, no link has to be spelled as a host is asked for it.
    this.copyOf = fetched.hasAny ? (url) => fetched.pathOf(url) : undefined;
  }

  find(path: string): ReturnType<AttachmentSource['find']> {
    const found = this.#attachments.find(path);
    if ('name' in found) this.#pathsByName.set(found.name, path);
    return found;
  }

  /** The files that were found since the last call, which then count no longer. */
  take(): FoundFile[] {
    const found = [...this.#pathsByName];
    this.#pathsByName.clear();
    return found;
  }

  /** Counts in what was found elsewhere. */
  add(found: readonly FoundFile[]): void {
    for (const [name, path] of found) this.#pathsByName.set(name, path);
  }

  /** Complete once the data of every page has been loaded. */
  files(routes: Routes): SiteFile[] {
    return Array.from(this.#pathsByName, ([name, path]) => ({
      url: routes.media(name),
      version: name,
      content: () => this.#attachments.bytes(path),
    }));
  }
}
