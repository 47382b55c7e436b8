import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';

let scratchRoot: string | undefined;

/** A new folder that goes when the process ends. */
export function scratchFolder(): string {
  if (scratchRoot === undefined) {
    const root = mkdtempSync(join(realpathSync(tmpdir()), 'responsa-'));
    process.on('exit', () => {
      // Astro works in one of these, and Windows cannot delete a process's working folder.
      process.chdir(dirname(root));
      rmSync(root, { recursive: true, force: true, maxRetries: 3 });
    });
    scratchRoot = root;
  }
  return mkdtempSync(scratchRoot + sep);
}
