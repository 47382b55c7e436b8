import { hash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Attachment, AttachmentSource, Refusal } from '../../model/attachment.ts';
import type { NoteFolder } from '../../model/note.ts';
import { visibleWayTo } from '../folder/real-path.ts';
import { isLfsPointer, lfsRefusal } from '../text/lfs.ts';
import { isImage, publishable, sizeOf } from './publishable.ts';
import {
  type Located,
  linkedOut,
  measured,
  missing,
  refusalOf,
  sourceRefusal,
} from './refusals.ts';

/** By real path. A file is read again only where its stamp has changed. */
export type KnownAttachments = ReadonlyMap<
  string,
  { readonly stamp: string; readonly attachment: Attachment }
>;

/** The files that posts show or link to. Paths are relative to the site, with `/` as separator. */
export class Attachments implements AttachmentSource {
  readonly #siteDir: string;
  readonly #earlier: KnownAttachments | undefined;
  readonly #known = new Map<string, { stamp: string; attachment: Attachment }>();

  #ofNotes: ReadonlySet<string> = new Set();

  /** `earlier` is what an earlier run had `found`. */
  constructor(siteDir: string, earlier?: KnownAttachments) {
    this.#siteDir = siteDir;
    this.#earlier = earlier;
  }

  get found(): KnownAttachments {
    return this.#known;
  }

  /** Also finds the files that the loader has listed for these folders, and no longer earlier ones. */
  admit(folders: readonly NoteFolder[]): void {
    this.#ofNotes = new Set(folders.flatMap(({ attachments }) => attachments));
  }

  find(path: string): Attachment | Refusal {
    const located = this.#locate(path);
    if ('refusal' in located) return located;
    const { file, stats } = located;
    const stamp = [stats.size, stats.mtimeMs, stats.ctimeMs].join();
    const known = this.#known.get(file) ?? this.#earlier?.get(file);
    if (known?.stamp === stamp) {
      this.#known.set(file, known);
      return known.attachment;
    }

    try {
      const { bytes, extension } = publishable(file);
      if (isLfsPointer(bytes)) return { refusal: lfsRefusal };
      const name = `${hash('sha256', bytes).slice(0, 20)}.${extension}`;
      const attachment = { name, ...(isImage(extension) && sizeOf(bytes)) };
      this.#known.set(file, { stamp, attachment });
      return attachment;
    } catch {
      return { refusal: 'cannot be read. Check its permissions.' };
    }
  }

  /** What to publish for a path that `find` accepts. */
  bytes(path: string): Uint8Array {
    const located = this.#locate(path);
    if ('refusal' in located) throw new Error(`${path} ${located.refusal}`);
    return publishable(located.file).bytes;
  }

  #locate(path: string): Located | Refusal {
    if (this.#ofNotes.has(path)) {
      return sourceRefusal([basename(path)]) ?? measured(`${this.#siteDir}/${path}`);
    }
    const refusal = refusalOf(path.split(/[/\\]/));
    if (refusal) return refusal;
    // macOS writes an accent as a letter and a mark; keyboards type it as one character.
    for (const spelling of new Set([path, path.normalize('NFC'), path.normalize('NFD')])) {
      try {
        const file = realpathSync.native(join(this.#siteDir, spelling));
        return this.#judge(file);
      } catch {
        continue;
      }
    }
    return missing;
  }

  /** `content` may itself be a link, to another folder of the site. */
  #wayTo(file: string): string[] | null {
    const way = visibleWayTo(file, this.#siteDir);
    if (!way || ['content', 'public'].includes(way[0] ?? '')) return way;
    const inContent = visibleWayTo(file, join(this.#siteDir, 'content'));
    const isLinkedWithin = visibleWayTo(join(this.#siteDir, 'content'), this.#siteDir) !== null;
    return inContent && isLinkedWithin ? ['content', ...inContent] : way;
  }

  /** Judges a file again by where its symbolic links have led. */
  #judge(file: string): Located | Refusal {
    const way = this.#wayTo(file);
    const refusal = way ? refusalOf(way) : linkedOut;
    return refusal ?? measured(file);
  }
}
