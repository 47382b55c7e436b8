import { lstatSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore from 'ignore';

const ignoredPaths = ['dist/', '.dist.*', '.responsa/', 'node_modules/'];

export const gitignoreText = `${ignoredPaths.join('\n')}\n`;

/** Gives a site a `.gitignore`, unless it has one. */
export function addGitignore(site: string): void {
  const file = join(site, '.gitignore');
  if (!lstatSync(file, { throwIfNoEntry: false })) {
    writeFileSync(file, gitignoreText, { flag: 'wx' });
  }
}

/** What git should ignore in a site, and its own `.gitignore` does not. */
export function unignoredPaths(site: string): string[] {
  const file = join(site, '.gitignore');
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  const rules = ignore().add(isFile ? readFileSync(file, 'utf8') : '');
  return ignoredPaths.filter((path) => !rules.ignores(path));
}
