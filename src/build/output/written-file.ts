import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { FileContent } from '../../model/file.ts';

/** A file of the output. The hash is of its path and bytes, and the time is when it was written. */
export type WrittenFile = readonly [path: string, hash: string, bytes: number, time: number];

export function hashOfFile(path: string, content: FileContent): string {
  return createHash('sha1').update(`${path}\0`).update(content).digest('base64');
}

/** The file as it is now in `folder`, or null if it is not what was written. A copy has another time. */
export function findIntact(folder: string, written: WrittenFile): WrittenFile | null {
  const [path, hash, bytes, time] = written;
  try {
    const stats = statSync(`${folder}/${path}`, { throwIfNoEntry: false });
    if (stats?.size !== bytes || !stats.isFile()) return null;
    if (stats.mtimeMs === time) return written;
    const isSame = hashOfFile(path, readFileSync(`${folder}/${path}`)) === hash;
    return isSame ? [path, hash, bytes, stats.mtimeMs] : null;
  } catch {
    return null;
  }
}

export function leadsOutside(path: string): boolean {
  return /(?:^|[/\\])\.\.(?:[/\\]|$)/.test(path);
}
