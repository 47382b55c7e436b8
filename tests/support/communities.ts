import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { codeVersion } from '../../src/build/code-version.ts';
import { build, dumpFolder, dumpNames, repository, succeed, temporaryFolder } from './sites.ts';

/** A copy of the demo site, so that no test writes a cache into the checkout. */
export function demoSite() {
  const site = temporaryFolder();
  for (const name of ['content', 'public']) {
    cpSync(join(repository, name), join(site, name), { recursive: true });
  }
  return site;
}

export function importedSite(name: string, site = temporaryFolder()) {
  const origin = `https://${name.replace('-', '.')}.stackexchange.com`;
  succeed(['import', 'stackexchange', dumpFolder(name) ?? name, site, '--origin', origin]);
  return site;
}

/** A real community, imported and built into `dist/` once for all tests of this code. Only read it. */
export function sharedSite(name: string) {
  const folder = join(repository, 'node_modules/.cache/responsa-communities', name);
  const site = join(folder, codeVersion());
  if (!existsSync(site)) {
    mkdirSync(folder, { recursive: true });
    for (const older of readdirSync(folder).filter((entry) => !entry.startsWith(codeVersion()))) {
      rmSync(join(folder, older), { recursive: true, force: true });
    }
    const own = importedSite(name, `${site}-${process.pid}`);
    // Another worker may have been quicker.
    if (!existsSync(site)) renameSync(own, site);
  }
  // It waits for a build under way, and does nothing after a whole one.
  succeed(['build', site]);
  return site;
}

/** The demo and both real communities, each built on request. `built` gives the output. */
export const communities = [
  { name: 'demo', missing: false, built: (base = '/') => build(demoSite(), ['--base', base]) },
  ...dumpNames.map((name) => ({
    name,
    missing: dumpFolder(name) === undefined,
    built: (base = '/') =>
      base === '/' ? join(sharedSite(name), 'dist') : build(importedSite(name), ['--base', base]),
  })),
];
