import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dependencyFolder, manifest, packageFolder } from '../build/code-version.ts';
import { scratchFolder } from '../build/scratch.ts';
import { UsageError } from '../model/usage-error.ts';

function check({ status, error, stdout, stderr }: SpawnSyncReturns<string>, step: string): void {
  if (status === 0) return;
  const cause = error?.message ?? (stderr + stdout).trim().split('\n')[0];
  throw new UsageError(`Responsa could not ${step} itself: ${cause ?? ''} Install it again.`);
}

function installedVersion(name: string): string | undefined {
  const folder = dependencyFolder(name);
  if (folder === undefined) return undefined;
  const file = readFileSync(join(folder, 'package.json'), 'utf8');
  return (JSON.parse(file) as typeof manifest).version;
}

/** With each dependency at the version that is installed here, and no script left to run. */
function pinnedManifest(): object {
  const pinned = Object.entries(manifest.dependencies).map(
    ([name, range]) => [name, installedVersion(name) ?? range] as const,
  );
  const dependencies = Object.fromEntries(pinned);
  return { ...manifest, dependencies, scripts: undefined, devDependencies: undefined };
}

/** The tarball of the Responsa that is running, whether that is a checkout or an installed package. */
export function packOwnPackage(): Uint8Array {
  const folder = scratchFolder();
  // A checkout runs its source, so its `lib/` may be stale.
  const compile = join(packageFolder, 'scripts/compile.js');
  const isCheckout = existsSync(compile);
  for (const name of ['LICENSE', 'README.md', ...(isCheckout ? ['bin'] : manifest.files)]) {
    cpSync(join(packageFolder, name), join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(pinnedManifest(), null, 2)}\n`);
  if (isCheckout) {
    const options = { cwd: packageFolder, encoding: 'utf8' } as const;
    check(spawnSync(process.execPath, [compile, folder], options), 'compile');
  }
  // On Windows npm is a batch file, which only a shell can start.
  check(
    spawnSync('npm pack --loglevel=error', { cwd: folder, shell: true, encoding: 'utf8' }),
    'pack',
  );
  return readFileSync(
    join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? ''),
  );
}
