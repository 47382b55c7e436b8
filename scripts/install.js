// Runs before anything is installed, on the user's own Node: it can use no dependency.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { refuseOldNode } from '../bin/node-range.js';

/**
 * @param {string} path
 * @returns {number}
 */
function modified(path) {
  return statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

// npm writes its own copy of the lockfile last, so an install that was cut short has none.
const isStale = modified('node_modules/.package-lock.json') < modified('package-lock.json');
if (!refuseOldNode() && isStale) {
  const flags = '--include=dev --no-audit --loglevel=error';
  process.exitCode = spawnSync(`npm ci ${flags}`, { stdio: 'inherit', shell: true }).status ?? 1;
}
