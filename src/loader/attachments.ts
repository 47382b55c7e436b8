import { hash } from 'node:crypto';
import { readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { imageSize } from 'image-size';
import type { NoteFolder } from '../model/note.ts';
import { playerFor } from '../model/players.ts';
import { visibleWayTo } from './folder/real-path.ts';
import { isLfsPointer, lfsRefusal } from './text/lfs.ts';

interface Size {
  readonly width?: number;
  readonly height?: number;
}

export interface Attachment extends Size {
  /** `<content hash>.<extension>`. */
  readonly name: string;
}

export interface Refusal {
  /** The cause and the way out, worded to follow the file's name. */
  readonly refusal: string;
}

const megabytes = 100;

const image = /^(?:png|apng|jpe?g|gif|webp|avif|bmp|ico|svg)$/;

/** Types that no host serves as a page or a script. */
const inert = /^(?:pdf|txt|csv|tsv|json|zip|gz|7z|tar)$/;

// Sources, their editors' backups and snapshots may hold what was redacted, deleted or a draft.
const hiddenFolder = /^\.|\.history$/i;
const source = /\.(?:mdx?|markdown|ya?ml)(?![a-z\d])|~$|\.(?:bak|orig|swp)$/i;

export const isSourceName = (name: string): boolean => source.test(name);

const extensionOf = (file: string): string => extname(file).slice(1).toLowerCase();

const missing = { refusal: 'does not exist. Correct the path, or add the file.' };
const linkedOut = {
  refusal:
    'is a link that leads outside the site, or to a hidden file. Put a copy beside the post.',
};

function refusalOf(segments: readonly string[]): Refusal | null {
  if (!['content', 'public'].includes(segments[0] ?? '') || segments.includes('..')) {
    return { refusal: 'is outside content/ and public/. Put it beside the post.' };
  }
  return sourceRefusal(segments);
}

function sourceRefusal(segments: readonly string[]): Refusal | null {
  const name = segments.at(-1) ?? '';
  const isSource = isSourceName(name) && !image.test(extensionOf(name));
  if (isSource || segments.some((segment) => hiddenFolder.test(segment))) {
    const kinds = 'Markdown, YAML, snapshots, backups and dot files';
    return { refusal: `is never published (${kinds} are not). Copy it to a .txt file.` };
  }
  return null;
}

function measured(file: string): { file: string; stats: Stats } | Refusal {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return missing;
  if (!stats.isFile()) return { refusal: 'is not a file. Name a file or a post.' };
  if (stats.size > megabytes * 2 ** 20) {
    return { refusal: `is larger than ${megabytes} MB. Host it elsewhere, and link to it.` };
  }
  return { file, stats };
}

function sizeOf(bytes: Uint8Array): Size {
  try {
    const { width, height, orientation = 1 } = imageSize(bytes);
    // Browsers turn a photo as its EXIF data says; from 5 on, that is by a quarter.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    return {};
  }
}

/**
 * An SVG that shows another as an image. Browsers run no script and load nothing in an image, so
 * the drawing is harmless even when opened by its own URL, whatever it holds.
 */
function sealedSvg(svg: Buffer): Buffer {
  // `imageSize` reads only UTF-8, and gives up after a long licence comment.
  const markup = svg.toString(svg[0] === 0xff ? 'utf16le' : 'utf8');
  const { width, height } = sizeOf(Buffer.from(markup.slice(markup.indexOf('<svg'))));
  const size =
    width && height ? ` width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` : '';
  const href = `data:image/svg+xml;base64,${svg.toString('base64')}`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg"${size}><image width="100%" height="100%" href="${href}"/></svg>\n`,
  );
}

/** Reads a file as it is to be published. What could be a page or a script becomes plain text. */
function publishable(file: string): { bytes: Buffer; extension: string } {
  const bytes = readFileSync(file);
  const extension = extensionOf(file);
  if (extension === 'svg') return { bytes: sealedSvg(bytes), extension };
  // A host that does not know an extension leaves the browser to guess from the first bytes.
  if (/^\s*</.test(bytes.toString('latin1', 0, 1500))) return { bytes, extension: 'txt' };
  if (image.test(extension) || inert.test(extension) || playerFor(file))
    return { bytes, extension };
  return { bytes, extension: bytes.includes(0) ? 'bin' : 'txt' };
}

/** By real path. A file is read again only where its stamp has changed. */
export type KnownAttachments = ReadonlyMap<
  string,
  { readonly stamp: string; readonly attachment: Attachment }
>;

/** The files that posts show or link to. Paths are relative to the site, with `/` as separator. */
export class Attachments {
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
      const attachment = { name, ...(image.test(extension) && sizeOf(bytes)) };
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

  #locate(path: string): { file: string; stats: Stats } | Refusal {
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
  #judge(file: string): { file: string; stats: Stats } | Refusal {
    const way = this.#wayTo(file);
    const refusal = way ? refusalOf(way) : linkedOut;
    return refusal ?? measured(file);
  }
}
