import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../model/usage-error.ts';
import { refusal } from './refusal.ts';

export interface ImportFolders {
  /** Becomes the site's `content/` when the work succeeds. */
  readonly content: string;
  /** For working files. It is beside the site, since the system's own may be held in memory. */
  readonly scratch: string;
}

export function refuseExisting(content: string): void {
  const found = lstatSync(content, { throwIfNoEntry: false });
  if (!found || (found.isDirectory() && readdirSync(content).length === 0)) return;
  throw refusal(
    content,
    1,
    'this site already has content, and an import never overwrites. Import into a new folder, or move this one away.',
  );
}

/** An import that goes on with an earlier one must ask for what that did. */
export function refuseOtherCategories(
  site: string,
  before: readonly string[] = [],
  now: readonly string[] = [],
): void {
  if (before.join() === now.join()) return;
  throw new UsageError(
    `${site} was imported with other categories. Change sync.categories in content/site.yaml, and run "responsa sync".`,
  );
}

/** Removes `folder` and its parents up to `top`, as far as they are empty. */
function removeEmpty(folder: string, top: string): void {
  if (readdirSync(folder).length > 0) return;
  rmdirSync(folder);
  if (folder.length > top.length) removeEmpty(dirname(folder), top);
}

/** Lends a folder for working files, which goes after a fault and after Ctrl-C too. */
export async function withScratch<Result>(
  site: string,
  work: (scratch: ImportFolders['scratch']) => Promise<Result>,
): Promise<Result> {
  const firstCreated = mkdirSync(resolve(site), { recursive: true });
  const scratch = mkdtempSync(join(site, '.responsa-import-'));
  const cleanUp = (): void => {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    if (firstCreated !== undefined) removeEmpty(resolve(site), firstCreated);
  };
  process.on('exit', cleanUp);
  try {
    return await work(scratch);
  } finally {
    process.off('exit', cleanUp);
    cleanUp();
  }
}

/** Gives a site its content all at once, or leaves no trace. */
export async function staged<Result>(
  site: string,
  work: (stage: ImportFolders) => Promise<Result>,
): Promise<Result> {
  const target = join(site, 'content');
  refuseExisting(target);
  return withScratch(site, async (scratch) => {
    const content = join(scratch, 'content');
    mkdirSync(content);
    const result = await work({ content, scratch });
    refuseExisting(target);
    // Windows does not rename onto an empty folder.
    rmSync(target, { recursive: true, force: true });
    renameSync(content, target);
    return result;
  });
}
