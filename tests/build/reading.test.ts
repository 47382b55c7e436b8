import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { post, sampleSite } from '../site/sample-site.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { readAsBuild } from './read-as-build.ts';
import { replaceIn } from './replace-in.ts';

test('only a changed thread is read again', async () => {
  const [site, cache] = [sampleSite(), temporaryFolder()];
  const counts = [(await readAsBuild(site, cache)).read, (await readAsBuild(site, cache)).read];
  replaceIn(site, 'content/posts/kettle/answer-new.md', /\n$/, '\nAn edit.\n');
  const edited = await readAsBuild(site, cache);
  expect([...counts, edited.read]).toEqual([37, 0, 1]);
  expect(edited.hash).toBe((await readAsBuild(site)).hash);
});

test('none is read in a fresh checkout with the cache restored, where every file time is new', async () => {
  const [site, copy, cache] = [sampleSite(), temporaryFolder(), temporaryFolder()];
  const { hash } = await readAsBuild(site, cache);
  cpSync(site, copy, { recursive: true });
  expect(await readAsBuild(copy, cache)).toMatchObject({ hash, read: 0 });
});

test("a thread takes the site's spelling of a name, and its own again when the other thread goes", async () => {
  const site = writeFiles({
    'content/posts/a.md': post({ author: 'Sample Asker' }),
    'content/posts/b.md': post({ author: 'sample asker' }),
  });
  const cache = temporaryFolder();
  const authorOfB = async () => (await readAsBuild(site, cache)).community.posts.get('b')?.author;
  expect(await authorOfB()).toBe('Sample Asker');
  rmSync(join(site, 'content/posts/a.md'));
  expect(await authorOfB()).toBe('sample asker');
});
