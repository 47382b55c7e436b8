import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { checkSite } from '../../src/build/check-site.ts';
import { readSite } from '../../src/build/read-site.ts';
import { SiteFolder } from '../../src/loader/folder/site-folder.ts';
import { wholePosts } from '../../src/model/summary.ts';
import { build, writeFiles } from '../support/sites.ts';

afterEach(() => vi.restoreAllMocks());

function builtSite() {
  const site = writeFiles({
    'content/posts/a.md': 'Apples.',
    'content/posts/b.md': 'See [apples](a.md).',
  });
  build(site);
  return { site, store: join(site, '.responsa/posts.sqlite'), lock: join(site, '.responsa/lock') };
}

/** The bodies of a site's posts, and the files that were parsed for them. */
async function read(site: string) {
  const readText = vi.spyOn(SiteFolder.prototype, 'readText');
  readText.mockClear();
  const bodies = Array.from(wholePosts(await readSite(site)), ({ body }) => body);
  return { bodies, parsed: readText.mock.calls.map(([{ name }]) => name) };
}

test("only what has changed since a build is read, and the build's cache stays as it is", async () => {
  const { site, store, lock } = builtSite();
  const before = readFileSync(store);
  writeFileSync(join(site, 'content/posts/a.md'), 'Pears.');
  expect(await read(site)).toEqual({ bodies: ['Pears.', 'See [apples](a.md).'], parsed: ['a.md'] });
  expect([readFileSync(store).equals(before), existsSync(lock)]).toEqual([true, false]);
});

test('a cache that is in use, damaged or no database is done without', async () => {
  const { site, store, lock } = builtSite();
  const whole = { bodies: ['Apples.', 'See [apples](a.md).'], parsed: ['a.md', 'b.md'] };
  writeFileSync(lock, `${process.ppid} ${hostname()}`);
  expect([await read(site), existsSync(lock)]).toEqual([whole, true]);

  writeFileSync(lock, 'nobody');
  writeFileSync(
    store,
    readFileSync(store, 'latin1').replaceAll('posts/a.md"', 'posts/x.md"'),
    'latin1',
  );
  expect(await read(site)).toEqual(whole);
  writeFileSync(store, 'No database.'.repeat(1000));
  expect([await read(site), existsSync(lock)]).toEqual([whole, false]);
});

test('a check after a build finds the link that a change to another post has broken', async () => {
  const { site } = builtSite();
  const check = async () =>
    (await checkSite(site, async (_, work) => work(() => undefined))).problems;
  expect(await check()).toEqual([]);
  writeFileSync(join(site, 'content/posts/a.md'), '---\ndraft: true\n---\nApples.');
  expect(await check()).toMatchObject([{ file: 'content/posts/b.md', severity: 'warning' }]);
});
