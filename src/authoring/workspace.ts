import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Problem } from '../model/problem.ts';
import type { SummarisedCommunity } from '../model/summary.ts';

/** A site as a writer finds it. Faults in other posts do not stop the writing. */
export interface Workspace extends SummarisedCommunity {
  readonly site: string;
  readonly problems: readonly Problem[];
}

/** The site that is or holds `path`, as a path from the working folder. */
export function siteAround(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    const content = join(folder, 'content');
    if (existsSync(content) && statSync(content).isDirectory()) return relative('.', folder) || '.';
    // Only from within a `content` folder is it plain that a parent is the site meant.
    if (!folder.split(sep).includes('content')) return undefined;
  }
}

/** How the model would name an existing file or folder, given from the working folder or the site. */
export function sitePath(path: string, { site, community }: Workspace): string | undefined {
  const isNote = (file: string): boolean =>
    community.folders.some((folder) => folder.path === '.' || file.startsWith(`${folder.path}/`));
  return [resolve(path), resolve(site, path)]
    .filter((candidate) => existsSync(candidate))
    .map((found) => relative(realpathSync(site), realpathSync(found)))
    .map((found) => found.split(sep).join('/').normalize('NFC'))
    .find((found) => found.startsWith('content/') || isNote(found));
}
