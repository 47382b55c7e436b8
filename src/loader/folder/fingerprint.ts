import { hash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { noteEnding } from '../../model/note.ts';
import { limits } from '../limits.ts';
import { Report } from '../report.ts';
import type { FileSystem } from './file-system.ts';
import { visibleWayTo } from './real-path.ts';
import type { Entry, SiteFolder } from './site-folder.ts';

/** Tells whether some files have changed. */
export interface Fingerprint {
  /** Of their names, sizes and times. */
  readonly stamp: string;
  /** Of their names and bytes, so it is the same in any checkout. */
  readonly content: string;
}

/** A name, or a file whose bytes count too. */
interface Found {
  readonly label: string;
  readonly file?: Entry;
}

// The loader reads no other. Attachments are judged where a post refers to them.
const isText = ({ name }: Entry): boolean => noteEnding.test(name) || /\.ya?ml$/i.test(name);

function orFailure(look: () => string): string {
  try {
    return look();
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

function findAll(entries: readonly Entry[], disk: SiteFolder): Found[] {
  const found: Found[] = [];
  const report = new Report();
  const linkedFolders = new Set<string>();
  const visit = (entry: Entry): void => {
    const path = `${disk.root}${sep}${entry.path}`;
    const way = entry.isLink ? orFailure(() => JSON.stringify(visibleWayTo(path, disk.root))) : '';
    const label = `${entry.path}${entry.isFolder ? '/' : ''}\0${way}`;
    found.push(
      !entry.isFolder && isText(entry) && way !== 'null' ? { label, file: entry } : { label },
    );
    if (!entry.isFolder) return;
    if (entry.isLink) {
      // Links may form a loop.
      const target = realpathSync(path);
      if (linkedFolders.has(target)) return;
      linkedFolders.add(target);
    }
    disk.list(entry, report).forEach(visit);
  };
  entries.forEach(visit);
  return [...found, ...report.problems.map(({ file, message }) => ({ label: file + message }))];
}

/** The change time is there because a tool can set the other one back. */
function stampOf(path: string, system: FileSystem): string {
  const { size, mtimeMs, ctimeMs, ino } = system.stats(path);
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

function contentOf(path: string, system: FileSystem): string {
  const stats = system.stats(path);
  // To read a pipe would never end.
  const isRead = stats.isFile() && stats.size <= limits.yamlBytes;
  return isRead ? hash('sha1', system.bytes(path), 'base64') : `${stats.isFile()} ${stats.size}`;
}

/** Of files and all within folders. Where the stamp is still that of `earlier`, no file is read. */
export function fingerprintOf(
  entries: readonly Entry[],
  disk: SiteFolder,
  earlier?: Fingerprint,
): Fingerprint & { readonly files: string[] } {
  const found = findAll(entries, disk);
  const digestBy = (describe: typeof stampOf): string => {
    let text = '';
    for (const { label, file } of found) {
      const description = file
        ? orFailure(() => describe(`${disk.root}${sep}${file.path}`, disk.system))
        : '';
      text += `${label}\0${description}\0`;
    }
    return hash('sha1', text, 'base64');
  };
  const stamp = digestBy(stampOf);
  const content = stamp === earlier?.stamp ? earlier.content : digestBy(contentOf);
  return {
    stamp,
    content,
    files: found.flatMap(({ file }) => (file && noteEnding.test(file.name) ? file.path : [])),
  };
}
