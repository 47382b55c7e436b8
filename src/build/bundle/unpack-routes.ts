import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../scratch.ts';
import { type Bundle, entryName } from './bundle.ts';
import { inUserCache, keepAsLatest } from './user-cache.ts';

/** Each file changes in one step, since another build may be importing it. */
function writeChanged(folder: string, files: Bundle['server']): void {
  for (const [path, bytes] of files) {
    const file = join(folder, path);
    if (existsSync(file) && readFileSync(file).equals(bytes)) continue;
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  }
}

/** Node keeps compiled code by a module's path, so a new folder for each build would fill its cache. */
function folderWith(files: Bundle['server']): string {
  const digest = createHash('sha1');
  for (const [path, bytes] of files) digest.update(path).update(bytes);
  try {
    const lasting = inUserCache('routes', digest.digest('hex'));
    writeChanged(lasting, files);
    keepAsLatest(lasting);
    return lasting;
  } catch {
    // The user's cache is read-only, or another build is clearing it.
    const scratch = scratchFolder();
    writeChanged(scratch, files);
    return scratch;
  }
}

/** Puts a bundle's modules where they can be imported, and gives the URL of its entry. */
export function unpackRoutes({ server }: Bundle): string {
  return pathToFileURL(join(folderWith(server), entryName)).href;
}
