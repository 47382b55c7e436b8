import { join, relative, resolve, sep } from 'node:path';
import { inMegabytes } from '../limits.ts';
import { whole, type Report } from '../report.ts';
import { compareText } from '../spelling.ts';
import { decodeText } from '../text/decode.ts';
import { hintsInSiteFile, type TextHints } from '../text/hints.ts';
import { FileSystem } from './file-system.ts';
import { holdsMarkdown } from './holds-markdown.ts';
import { isLitter } from './names.ts';
import { visibleWayTo } from './real-path.ts';

export interface Entry {
  readonly name: string;
  /** From the site's folder, with `/` as separator. */
  readonly path: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/**
 * The loader's only way to the disk, which follows no link out of the site. It is synchronous
 * because that is several times faster for many small files.
 */
export class SiteFolder {
  readonly root: string;
  readonly system = new FileSystem();
  /** How many links have been followed. A change behind one is not reported under its path. */
  linksFollowed = 0;
  /** What `site.yaml` says. Whoever reads that sets this, before reading any other file. */
  textHints: TextHints | undefined;

  constructor(siteDir: string) {
    this.root = resolve(siteDir);
  }

  /** The site-relative form of a path that is absolute or relative to the site. */
  pathOf(path: string): string {
    return relative(this.root, resolve(this.root, path)).split(sep).join('/');
  }

  /** The folder `content/`, if the site has one. */
  content(report: Report): Entry | null {
    const content = this.#isFolder('content') ? 'content' : null;
    if (content) return { name: content, path: content, isFolder: true, isLink: true };
    const wayOut = holdsMarkdown(this.root)
      ? 'To publish the Markdown that is there, run "responsa init --from ." in that folder.'
      : `Name a site's folder, or start a site with "responsa init".`;
    report.error(whole('content'), `There is no content folder in ${this.root}. ${wayOut}`);
    return null;
  }

  /** What a folder holds, by name, without litter. */
  list(folder: Entry, report: Report): Entry[] {
    const found = this.#open(folder, report, (path) => this.system.items(path));
    return (found ?? [])
      .filter(({ name }) => !isLitter(name, folder.path))
      .map((item) => {
        const [path, isLink] = [`${folder.path}/${item.name}`, item.isSymbolicLink()];
        const isFolder = isLink ? this.#isFolder(path) : item.isDirectory();
        return { name: item.name, path, isFolder, isLink };
      })
      .sort((a, b) => compareText(a.name.normalize('NFC'), b.name.normalize('NFC')));
  }

  readText(file: Entry, maxBytes: number, report: Report): string | null {
    return this.#open(file, report, (path) => {
      const stats = this.system.stats(path);
      if (!stats.isFile()) {
        report.error(whole(file.path), 'This is not an ordinary file. Replace it with one.');
        return null;
      }
      if (stats.size > maxBytes) {
        const sizes = `${inMegabytes(stats.size)}, and the limit is ${inMegabytes(maxBytes)}`;
        report.error(whole(file.path), `This file is ${sizes}. Shorten or split it.`);
        return null;
      }
      const bytes = this.system.bytes(path);
      const { text, doubt } = decodeText(bytes, this.textHints ?? hintsInSiteFile(bytes));
      if (doubt) report.include([{ file: file.path, ...doubt }]);
      return text.includes('\0') ? null : text;
    });
  }

  #open<Result>(entry: Entry, report: Report, use: (path: string) => Result): Result | null {
    const path = `${this.root}${sep}${entry.path}`;
    try {
      if (entry.isLink) this.linksFollowed++;
      if (!entry.isLink || visibleWayTo(path, this.root)) return use(path);
      const cause = 'This is a link that leads out of the site, or to a hidden file.';
      report.error(whole(entry.path), `${cause} Put a copy here instead.`);
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
      const wayOut = entry.isLink ? 'Mend or remove the link.' : 'Check its name and permissions.';
      report.error(whole(entry.path), `This cannot be read (${String(error.code)}). ${wayOut}`);
    }
    return null;
  }

  #isFolder(path: string): boolean {
    try {
      return this.system.stats(join(this.root, path)).isDirectory();
    } catch {
      return false;
    }
  }
}
