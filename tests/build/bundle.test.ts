import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { storedBundle } from '../../src/build/bundle/stored-bundles.ts';
import { unpackRoutes } from '../../src/build/bundle/unpack-routes.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';

afterEach(() => vi.unstubAllEnvs());

function bundler(cacheDir = temporaryFolder()) {
  vi.stubEnv('RESPONSA_CACHE_DIR', cacheDir);
  let made = 0;
  const make = async () => ({ server: new Map([['n', Uint8Array.of(++made)]]), assets: new Map() });
  /** Which making of a bundle a build gets. */
  const numberFor = async (siteDir: string, base = '/') =>
    (await storedBundle({ siteDir, base }, make)).server.get('n')[0];
  return { numberFor, folder: join(cacheDir, 'bundles') };
}

test('sites share a bundle, unless their base or their own widgets differ', async () => {
  const { numberFor } = bundler();
  const withWidget = (sides: number) =>
    writeFiles({
      'widgets/dice.ts': "export { default } from './_sides.ts';",
      'widgets/_sides.ts': `export default ${sides};`,
    });
  expect([
    await numberFor(temporaryFolder()),
    await numberFor(temporaryFolder()),
    await numberFor(temporaryFolder(), '/qa/'),
    await numberFor(withWidget(6)),
    await numberFor(withWidget(6)),
    await numberFor(withWidget(20)),
  ]).toEqual([1, 1, 2, 3, 3, 4]);
});

test('a damaged bundle is made again, and a cache that cannot be written is done without', async () => {
  const { numberFor, folder } = bundler();
  await numberFor('.');
  const file = join(folder, readdirSync(folder)[0]);
  writeFileSync(file, readFileSync(file).fill(0, statSync(file).size - 4, statSync(file).size - 1));
  expect(await numberFor('.')).toBe(2);

  const unwritable = bundler(file);
  expect([await unwritable.numberFor('.'), await unwritable.numberFor('.')]).toEqual([1, 2]);
});

test('at most 20 bundles are kept', async () => {
  const { numberFor, folder } = bundler();
  for (let n = 0; n < 25; n++) await numberFor('.', `/${n}/`);
  expect(readdirSync(folder)).toHaveLength(20);
});

const bundleOf = (entry: string) => ({
  server: new Map([['entry.mjs', Buffer.from(entry)]]),
  assets: new Map(),
});

test("a bundle's modules keep their place from build to build, and are mended there", () => {
  bundler();
  const entry = unpackRoutes(bundleOf('export const n = 1;'));
  writeFileSync(new URL(entry), 'damaged');
  expect(unpackRoutes(bundleOf('export const n = 1;'))).toBe(entry);
  expect(unpackRoutes(bundleOf('export const n = 2;'))).not.toBe(entry);
  expect(readFileSync(new URL(entry), 'utf8')).toBe('export const n = 1;');
});

test('the modules of at most 20 bundles are kept, and none where the cache cannot be written', () => {
  const cacheDir = temporaryFolder();
  bundler(cacheDir);
  for (let n = 0; n < 25; n++) unpackRoutes(bundleOf(`// ${n}`));
  expect(readdirSync(join(cacheDir, 'routes'))).toHaveLength(20);

  bundler(join(writeFiles({ file: '' }), 'file'));
  expect(readFileSync(new URL(unpackRoutes(bundleOf('// new'))), 'utf8')).toBe('// new');
});
