import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

export const packageFolder = join(import.meta.dirname, '../..');
const packageFile = join(packageFolder, 'package.json');

export const manifest = JSON.parse(readFileSync(packageFile, 'utf8')) as {
  readonly version: string;
  readonly files: readonly string[];
  readonly dependencies: Readonly<Record<string, string>>;
};

/** The folder in which a dependency is installed. */
export function dependencyFolder(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

// Threads that are started later get it from here, and need not read every file again.
const versionKey = import.meta.url;

/**
 * Names all the code that shapes the output, so that a cache never outlives it. The version number
 * alone would miss a patched install, a newer dependency, and the ICU data that words a date.
 */
export function codeVersion(): string {
  const known: unknown = getEnvironmentData(versionKey);
  if (typeof known === 'string') return known;
  const source = join(import.meta.dirname, '..');
  const own = readdirSync(source, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  const dependencies = Object.keys(manifest.dependencies)
    .flatMap((name) => dependencyFolder(name) ?? [])
    .map((folder) => join(folder, 'package.json'));
  const digest = createHash('sha256').update(process.versions.icu ?? '');
  for (const file of [packageFile, ...own.sort(), ...dependencies]) {
    digest.update(readFileSync(file));
  }
  const version = digest.digest('hex');
  setEnvironmentData(versionKey, version);
  return version;
}
