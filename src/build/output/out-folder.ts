import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin, realPath } from '../../loader/folder/real-path.ts';
import { readMarker } from './marker.ts';

/** Why a build must not go into a folder, if it must not. All paths are real ones. */
export function outFolderFault(
  outDir: string,
  siteDir: string,
  shares: readonly string[] = [],
): string | null {
  if (isWithin(outDir, siteDir)) return 'holds the site itself';
  if (shares.some((share) => isWithin(share, outDir) || isWithin(outDir, share))) {
    return 'is a share, holds one or lies in one';
  }
  const source = ['content', 'public', 'widgets', '.responsa', '.git'].find((name) =>
    isWithin(realPath(join(siteDir, name)), outDir),
  );
  if (source) return `is part of the site's ${source}/`;
  if (!existsSync(outDir)) return null;
  if (!statSync(outDir).isDirectory()) return 'is a file';
  const isEmpty = readdirSync(outDir).every((name) => ['.git', '.DS_Store'].includes(name));
  return isEmpty || readMarker(outDir) ? null : 'holds files that Responsa did not write';
}
