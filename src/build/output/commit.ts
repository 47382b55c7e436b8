import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { filesIn } from '../folders.ts';
import { markerName, readMarker } from './marker.ts';
import { beside } from './beside.ts';
import { transfer } from './transfer.ts';

interface Folders {
  readonly outDir: string;
  /** Holds the files that have changed. */
  readonly folder: string;
}

/** How the next output differs from the last. */
interface Changes {
  readonly changed: ReadonlySet<string>;
  /** The files that must go. */
  readonly stale: readonly string[];
  /** How many files the next output has, and their paths. */
  readonly files: number;
  readonly paths: Iterable<string>;
}

/**
 * Exchanging the folder is one step for a reader, but costs as much for one changed file as for
 * all, since the whole old tree has to be deleted. So it is kept for builds that change much.
 */
function isWorthPatching({ changed, stale, files }: Changes): boolean {
  return changed.size + stale.length <= Math.max(1000, files / 4);
}

function bringOver(move: typeof renameSync, from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  transfer(move, from, to);
}

function removeWithEmptyParents(outDir: string, path: string): void {
  rmSync(join(outDir, path), { force: true });
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    try {
      rmdirSync(join(outDir, folder));
    } catch {
      // It is not empty. To list it first would take as long as it is large.
      return;
    }
  }
}

/** Each file changes in one step, and after all that it may refer to. */
function patch(
  { outDir, folder }: Folders,
  { changed, stale }: Pick<Changes, 'changed' | 'stale'>,
): void {
  const rank = (path: string): number => (path === markerName ? 2 : Number(path.endsWith('.html')));
  // Where case makes no difference to a name, removing such a file last would remove its successor.
  const arriving = new Set([...changed].map((path) => path.toLowerCase()));
  const { first = [], last = [] } = Object.groupBy(stale, (path) =>
    arriving.has(path.toLowerCase()) ? 'first' : 'last',
  );
  for (const path of first) removeWithEmptyParents(outDir, path);
  for (const path of [...changed].sort((a, b) => rank(a) - rank(b))) {
    bringOver(renameSync, join(folder, path), join(outDir, path));
  }
  for (const path of last) removeWithEmptyParents(outDir, path);
}

/** Finishes an exchange of folders, also one that a killed build left half done. */
export function settle(outDir: string): void {
  const last = beside(outDir, 'last');
  if (!existsSync(last)) return;
  if (!existsSync(outDir)) {
    renameSync(last, outDir);
    return;
  }
  const ours = readMarker(last)?.entries ?? [];
  for (const name of readdirSync(last)) {
    const isForeign = !ours.includes(name) && !existsSync(join(outDir, name));
    if (isForeign) renameSync(join(last, name), join(outDir, name));
  }
  // Under another name, so that what is half deleted is never taken for a whole output.
  const trash = beside(outDir, 'next');
  rmSync(trash, { recursive: true, force: true });
  renameSync(last, trash);
  rmSync(trash, { recursive: true, force: true });
}

function exchange({ outDir, folder }: Folders, changes: Changes | null): void {
  for (const path of changes?.paths ?? []) {
    if (!changes?.changed.has(path)) bringOver(linkSync, join(outDir, path), join(folder, path));
  }
  if (existsSync(outDir)) renameSync(outDir, beside(outDir, 'last'));
  renameSync(folder, outDir);
  settle(outDir);
}

function ownFiles(outDir: string): string[] {
  const ours = readMarker(outDir)?.entries ?? [];
  return filesIn(outDir).filter((path) => ours.includes(path.replace(/\/.*/s, '')));
}

/** Without `changes`, the last output is not known, and the folder holds all files. */
export function commit(folders: Folders, changes: Changes | null): void {
  const { outDir, folder } = folders;
  // A mount point, such as a container's volume, cannot be renamed.
  const isMounted = existsSync(outDir) && statSync(outDir).dev !== statSync(dirname(outDir)).dev;
  if (changes && (isMounted || isWorthPatching(changes))) patch(folders, changes);
  else if (isMounted) {
    const changed = new Set(filesIn(folder));
    patch(folders, { changed, stale: ownFiles(outDir).filter((path) => !changed.has(path)) });
  } else exchange(folders, changes);
}
