import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../loader/folder/real-path.ts';
import { hasOwnPublicFolder } from '../../loader/notes/has-folders.ts';
import { isLfsPointer, lfsRefusal, mostPointerBytes } from '../../loader/text/lfs.ts';
import type { Problem } from '../../model/problem.ts';

export interface PublicFiles {
  /** Real paths, by their path within `public/`. */
  readonly files: ReadonlyMap<string, string>;
  readonly problems: readonly Problem[];
}

/** Lists `public/`. A link that leads out of it could publish a draft, or any file of the machine. */
export function publicFiles(siteDir: string): PublicFiles {
  const root = join(realpathSync(siteDir), 'public');
  const files = new Map<string, string>();
  const problems: Problem[] = [];
  const leaveOut = (path: string, message: string): void => {
    problems.push({ severity: 'warning', file: `public/${path}`, line: 1, message });
  };
  const visit = (path: string, parents: readonly string[]): void => {
    const target = existsSync(join(root, path)) ? realpathSync(join(root, path)) : null;
    if (target === null || !isWithin(root, target) || parents.includes(target)) {
      leaveOut(
        path,
        'this link leads nowhere, in a circle or out of public/, so it is not published. Put a copy here instead.',
      );
      return;
    }
    const stats = statSync(target);
    if (stats.isFile()) {
      const isPointer = stats.size < mostPointerBytes && isLfsPointer(readFileSync(target));
      if (isPointer) leaveOut(path, `This ${lfsRefusal}`);
      else files.set(path, target);
    }
    if (!stats.isDirectory()) return;
    for (const name of readdirSync(target).sort()) {
      if (['.DS_Store', '.git'].includes(name)) continue;
      visit(path === '' ? name : `${path}/${name}`, [...parents, target]);
    }
  };
  if (existsSync(root) && hasOwnPublicFolder(siteDir)) visit('', []);
  return { files, problems };
}

/** Its paths in the folders where a thread or the index writes several files at once. */
export function takenPaths({ files }: PublicFiles): string[] {
  return [...files.keys()].filter((path) => /^(?:posts|pagefind|search-data)\//.test(path));
}
