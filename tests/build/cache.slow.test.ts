import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleSite } from '../site/sample-site.ts';
import { filesOf, snapshotOf } from '../support/output.ts';
import {
  bin,
  build,
  repository,
  responsa,
  succeed,
  temporaryFolder,
  userEnvironment,
  writeFiles,
} from '../support/sites.ts';
import { replaceIn } from './replace-in.ts';

test('an edit rewrites few files, no change none, and damage to cache or output is repaired', () => {
  const site = sampleSite();
  const dist = join(site, 'dist');
  succeed(['build', site]);
  expect(responsa(['build', site]).stderr).toContain('0 of them changed');

  const untouched = () => statSync(join(dist, 'posts/bulk-1/index.html')).mtimeMs;
  const before = untouched();
  replaceIn(site, 'content/posts/kettle/answer-new.md', /\n$/, '\nAn edit.\n');
  succeed(['build', site]);
  expect(untouched()).toBe(before);

  const whole = snapshotOf(dist);
  rmSync(join(dist, 'posts/kettle'), { recursive: true });
  writeFileSync(join(dist, 'index.html'), 'spoilt');
  succeed(['build', site]);
  expect(snapshotOf(dist)).toEqual(whole);

  for (const path of filesOf(join(site, '.responsa'))) {
    const bytes = readFileSync(join(site, '.responsa', path));
    writeFileSync(join(site, '.responsa', path), bytes.fill(0x41, bytes.length >> 1));
  }
  succeed(['build', site]);
  expect(snapshotOf(dist)).toEqual(whole);
});

test('a changed text reaches the feeds and the list of edits, also after half of the cache is lost', () => {
  const post = (text: string) => `---\ntitle: A sample\ntags: [pots]\n---\n\n${text}\n`;
  const opening = 'This opening is longer than any excerpt.\n\n'.repeat(9);
  const site = writeFiles({
    'content/posts/a.md': post(`${opening}Tin.`),
    'content/posts/a.history/1.md': post(`${opening}Lead.`),
  });
  const dist = join(site, 'dist');
  succeed(['build', site]);
  for (const [before, after] of [
    ['Tin', 'Zinc'],
    ['Zinc', 'Copper'],
  ]) {
    replaceIn(site, 'content/posts/a.md', before, after);
    succeed(['build', site]);
    for (const path of ['feed.xml', 'tags/pots/feed.xml', 'edits/index.html']) {
      expect(readFileSync(join(dist, path), 'utf8'), path).toContain(after);
    }
    rmSync(join(site, '.responsa/posts.sqlite'));
  }
  const cached = snapshotOf(dist);
  rmSync(join(site, '.responsa'), { recursive: true });
  expect(snapshotOf(build(site))).toEqual(cached);
});

function copyOfResponsa() {
  const other = temporaryFolder();
  for (const name of ['bin', 'src', 'package.json']) {
    cpSync(join(repository, name), join(other, name), { recursive: true });
  }
  symlinkSync(join(repository, 'node_modules'), join(other, 'node_modules'), 'junction');
  return other;
}

test('the output does not depend on where Responsa is installed', () => {
  const site = writeFiles({ 'content/posts/a.md': 'Text.' });
  const [first, second] = [copyOfResponsa(), copyOfResponsa()].map((folder) => {
    const out = temporaryFolder();
    execFileSync(
      process.execPath,
      [join(folder, 'bin/responsa.js'), 'build', site, '--quiet', '--out', out],
      {
        env: userEnvironment({ RESPONSA_CACHE_DIR: temporaryFolder() }),
      },
    );
    return snapshotOf(out);
  });
  expect(second).toEqual(first);
});

test('the output does not depend on the environment of the build that made the bundle', () => {
  const [site, out] = [sampleSite(), join(temporaryFolder(), 'out')];
  const forVite = { NODE_ENV: 'development', VITEST: 'true', BASE_URL: '/other/', DEV: '1' };
  const place = { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8' };
  const env = { ...forVite, ...place, RESPONSA_CACHE_DIR: temporaryFolder() };
  succeed(['build', site, '--out', out], { env });
  expect(snapshotOf(out)).toEqual(snapshotOf(build(sampleSite())));
});

test("the cache is dropped when Responsa's code changes", () => {
  const other = copyOfResponsa();
  replaceIn(other, 'src/site/components/Footer.astro', '<footer', '<footer data-other-version');

  const site = writeFiles({ 'content/posts/a.md': 'Text.' });
  const buildWith = (launcher: string) => {
    execFileSync(process.execPath, [launcher, 'build', site, '--quiet'], {
      env: userEnvironment(),
    });
    return readFileSync(join(site, 'dist/index.html'), 'utf8');
  };
  expect(buildWith(bin)).not.toContain('data-other-version');
  expect(buildWith(join(other, 'bin/responsa.js'))).toContain('data-other-version');
});
