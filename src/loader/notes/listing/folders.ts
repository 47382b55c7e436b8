import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Tool } from '../../../model/note.ts';
import { quote, type Place, type Report } from '../../report.ts';
import type { FolderData } from '../../schemas/folders.ts';
import type { Renames } from '../matter/note-keys.ts';
import { Exclusions } from './exclusions.ts';
import { toolsAround, type ToolSetup } from './find-tool.ts';
import { below, type Repository } from './repository.ts';
import { sharesSiteFolder } from './site-folders.ts';

/** One folder of notes, with all that bears on how they are read. */
export interface Folder {
  /** From the repository's top. */
  readonly path: string;
  readonly tool: Tool;
  readonly setup: ToolSetup | undefined;
  readonly exclusions: Exclusions;
  readonly category: string | undefined;
  readonly renames: Renames;
  /** Opens the ids made from paths. The first folder has none, so adding another changes no id. */
  readonly idPrefix: string;
  /** Where `site.yaml` names it. */
  readonly place: () => Place;
}

/** Why a path from the site's folder cannot be a folder of notes, or else where it really is. */
export function locateFolder(
  typed: string,
  repository: Repository,
): { readonly path: string } | { readonly fault: string } {
  const path = posix.join(repository.site, typed);
  const outside = 'lies outside the site and its git repository, or is hidden. Move it into one.';
  if (/^\.\.(?:\/|$)/.test(path) || /^(?:\/|[a-z]:)/i.test(typed)) return { fault: outside };
  if (!repository.has(path)) {
    return { fault: "does not exist. Write its path from the site's folder." };
  }
  const real = repository.real(path);
  if (real === null) return { fault: outside };
  const isFolder = statSync(join(repository.top, real)).isDirectory();
  return isFolder ? { path: real } : { fault: 'is a file. Name the folder that holds it.' };
}

/** The folders of `site.yaml`. A tool's own folder stands for those that it publishes from. */
export function findFolders(
  stated: readonly FolderData[],
  placeOf: (index: number) => Place,
  repository: Repository,
  report: Report,
): Folder[] {
  const folders: Folder[] = [];
  for (const [index, { path: typed, category, keys, exclude = [] }] of stated.entries()) {
    const place = (): Place => placeOf(index);
    const found = locateFolder(typed, repository);
    if ('fault' in found) {
      report.error(place(), `The folder ${quote(typed)} ${found.fault}`);
      continue;
    }
    const [nearest] = toolsAround(found.path, repository);
    for (const path of nearest?.home === found.path ? nearest.sources : [found.path]) {
      if (folders.some((other) => other.path === path)) {
        report.error(place(), `The folder ${quote(typed)} is listed twice. Keep one of them.`);
        continue;
      }
      const setups = toolsAround(path, repository);
      // A vault that another tool publishes still names and comments its notes as a vault does.
      const isVault = setups.some(({ tool }) => tool === 'obsidian');
      folders.push({
        path,
        tool: isVault ? 'obsidian' : (setups[0]?.tool ?? 'plain'),
        setup: setups[0],
        exclusions: new Exclusions(repository, found.path, exclude, setups),
        category,
        renames: keys ?? new Map(),
        idPrefix: folders.length === 0 ? '' : `${posix.basename(path).replace(/^[._]/, '')}/`,
        place,
      });
    }
  }
  return folders;
}

/** Returns a test for whether a path in `content/` is left to `folders`, or to another tool. */
export function foreignContent(
  folders: readonly Folder[],
  repository: Repository,
): (sitePath: string) => boolean {
  if (folders.length === 0) return () => false;
  const taken = folders.map(({ path }) => repository.fromSite(path)).filter((path) => path !== '.');
  if (sharesSiteFolder(repository)) taken.push('content');
  return (path) =>
    !/^content\/(?:site|users)\.ya?ml$/i.test(path) &&
    taken.some((folder) => below(folder, path) !== null);
}
