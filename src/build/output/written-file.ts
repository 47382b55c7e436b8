import { createHash, hash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { FileContent } from '../../model/file.ts';

/**
 * A file of the output. The hash is of its path in the site and its bytes, and the time is when it
 * was written. Only a share's files lie elsewhere than in the site, and so have a `sitePath`.
 */
export type WrittenFile = readonly [
  path: string,
  hash: string,
  bytes: number,
  time: number,
  sitePath?: string,
];

export function sitePathOf([path, , , , sitePath = path]: WrittenFile): string {
  return sitePath;
}

export function isOfShare(file: WrittenFile): boolean {
  return sitePathOf(file) !== file[0];
}

/**
 * A site has a folder for nearly every file. A share keeps all in one, since folders take longer
 * to make, to pack, and for a merge to read than the files in them.
 */
export function pathInShare(sitePath: string): string {
  return `files/${hash('sha1', sitePath)}`;
}

export function hashOfFile(path: string, content: FileContent): string {
  return createHash('sha1').update(`${path}\0`).update(content).digest('base64');
}

/** The file as it is now in `folder`, or null if it is not what was written. A copy has another time. */
export function findIntact(folder: string, written: WrittenFile): WrittenFile | null {
  const [path, writtenHash, bytes, time] = written;
  try {
    const stats = statSync(`${folder}/${path}`, { throwIfNoEntry: false });
    if (stats?.size !== bytes || !stats.isFile()) return null;
    if (stats.mtimeMs === time) return written;
    const isSame =
      hashOfFile(sitePathOf(written), readFileSync(`${folder}/${path}`)) === writtenHash;
    const [, , , , ...sitePath] = written;
    return isSame ? [path, writtenHash, bytes, stats.mtimeMs, ...sitePath] : null;
  } catch {
    return null;
  }
}

export function leadsOutside(path: string): boolean {
  return /(?:^|[/\\])\.\.(?:[/\\]|$)/.test(path);
}
