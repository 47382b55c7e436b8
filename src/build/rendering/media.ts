import type { Attachments } from '../../loader/attachments.ts';
import type { FetchedImages } from '../../loader/fetched-images.ts';
import type { AttachmentSource } from '../../markdown/renderer.ts';
import type { Routes } from '../../model/routes.ts';
import type { SiteFile } from '../../site/files/site-file.ts';

/** Notes which files the rendered text refers to. Only those are published. */
export class Media implements AttachmentSource {
  readonly #attachments: Attachments;
  readonly #fetched: FetchedImages;
  readonly #pathsByName = new Map<string, string>();

  constructor(attachments: Attachments, fetched: FetchedImages) {
    this.#attachments = attachments;
    this.#fetched = fetched;
  }

  find(path: string): ReturnType<AttachmentSource['find']> {
    const found = this.#attachments.find(path);
    if ('name' in found) this.#pathsByName.set(found.name, path);
    return found;
  }

  copyOf(url: string): string | undefined {
    return this.#fetched.pathOf(url);
  }

  /** Complete once the data of every page has been loaded. */
  files(routes: Routes): SiteFile[] {
    return Array.from(this.#pathsByName, ([name, path]) => ({
      url: routes.media(name),
      content: () => this.#attachments.bytes(path),
    }));
  }
}
