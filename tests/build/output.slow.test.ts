import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { post, sampleSite } from '../site/sample-site.ts';
import { filesOf, snapshotOf, textOf } from '../support/output.ts';
import { start } from '../support/process.ts';
import {
  bin,
  repository,
  responsa,
  succeed,
  userEnvironment,
  writeFiles,
} from '../support/sites.ts';

describe('--out', () => {
  test.each([
    ['.', 'holds the site itself'],
    ['..', 'holds the site itself'],
    ['content/new', "is part of the site's content/"],
    ['public', "is part of the site's public/"],
    ['letters', 'holds files that Responsa did not write'],
    ['letters/one.txt', 'is a file'],
  ])('%s is refused, and nothing changes', (out, cause) => {
    const site = writeFiles({ 'content/posts/a.md': 'Text.', 'letters/one.txt': 'Mine.' });
    const before = snapshotOf(site);
    const { status, stderr } = responsa(['build', '--out', out], { cwd: site });
    expect(stderr).toContain(cause);
    expect(status).toBe(2);
    expect(snapshotOf(site)).toEqual(before);
  });
});

describe('the last good output', () => {
  let site: string;
  let dist: string;
  let good: object;
  const retitle = (title: string) => writeFiles({ 'content/site.yaml': `title: ${title}\n` }, site);
  const isStaging = () => expect(existsSync(join(site, '.dist.responsa-next/posts'))).toBe(true);
  beforeAll(() => {
    const many = Array.from({ length: 200 }, (_, n) => [`content/posts/${n}.md`, 'Text.']);
    site = writeFiles(Object.fromEntries(many));
    dist = join(site, 'dist');
    succeed(['build', site]);
    good = snapshotOf(dist);
  });

  test('stays when the content has a fault, which is named without a stack trace', () => {
    writeFiles({ 'content/posts/bad.md': post({ title: 'Bad', created: '03/04/2024' }) }, site);
    const { status, stderr } = responsa(['build', site]);
    rmSync(join(site, 'content/posts/bad.md'));
    expect(stderr).toMatch(/^content\/posts\/bad\.md:3: .*2024-04-03.*\n$/);
    expect(status).toBe(1);
    expect(snapshotOf(dist)).toEqual(good);
  });

  test('stays after Ctrl-C, with nothing left beside it', async () => {
    retitle('Interrupted');
    const { child, ended } = start(['build', site]);
    await vi.waitFor(isStaging, { timeout: 120_000, interval: 5 });
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: 130, stderr: '' });
    expect(snapshotOf(dist)).toEqual(good);
    expect(readdirSync(site).sort()).toEqual(['.responsa', 'content', 'dist']);
  });

  test('stays when a build is killed, and the next build is not held up', async () => {
    retitle('Killed');
    const { child, ended } = start(['build', site]);
    await vi.waitFor(isStaging, { timeout: 120_000, interval: 5 });
    child.kill('SIGKILL');
    await ended;
    expect(snapshotOf(dist)).toEqual(good);
    expect(responsa(['build', site]).stderr).toMatch(/^Built/);
    expect(readdirSync(site).sort()).toEqual(['.responsa', 'content', 'dist']);
  });

  test.skipIf(process.platform === 'win32')('stays when the disk takes no more', () => {
    const before = snapshotOf(dist);
    retitle('Too much');
    // No file may grow past this many blocks, which fails a write as a full disk does.
    const limited = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, bin, 'build', site];
    const { status, stderr } = spawnSync('sh', limited, {
      env: userEnvironment(),
      encoding: 'utf8',
    });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^.+\n$/) });
    expect(snapshotOf(dist)).toEqual(before);
    expect(responsa(['build', site]).stderr).toMatch(/^Built/);
  });

  test('is put back when a build was killed between moving it away and moving its own in', () => {
    const before = snapshotOf(dist);
    renameSync(dist, join(site, '.dist.responsa-last'));
    expect(responsa(['build', site]).stderr).toContain('0 of them changed');
    expect(snapshotOf(dist)).toEqual(before);
  });

  test('is whole after two builds at once', async () => {
    retitle('Twice');
    const results = await Promise.all([start(['build', site]).ended, start(['build', site]).ended]);
    expect(results.map(({ status }) => status)).toEqual([0, 0]);
    expect(filesOf(dist)).toEqual(Object.keys(good));
    expect(textOf(dist, 'posts/199/')).toContain('Twice');
  });

  test('keeps the files that someone else put there, and loses our stale ones, without a cache too', () => {
    writeFiles({ CNAME: 'example.org', '.git/HEAD': 'ref' }, dist);
    rmSync(join(site, '.responsa'), { recursive: true });
    rmSync(join(site, 'content/posts/7.md'));
    succeed(['build', site]);
    expect([textOf(dist, 'CNAME'), textOf(dist, '.git/HEAD')]).toEqual(['example.org', 'ref']);
    expect(existsSync(join(dist, 'posts/7'))).toBe(false);
  });
});

test('public/ wins over generated files, and a link in it reads nothing outside', () => {
  const outside = writeFiles({ 'key.txt': 'Secret.' });
  const site = sampleSite({ 'public/robots.txt': 'Mine.' });
  symlinkSync(outside, join(site, 'public/folder'), 'junction');
  symlinkSync(join(site, 'content'), join(site, 'public/sources'), 'junction');
  const { stderr } = responsa(['build', site]);
  expect(stderr).toMatch(/public\/folder:1: warning: .*out of public/);
  expect(filesOf(join(site, 'dist')).filter((path) => /^(folder|sources)/.test(path))).toEqual([]);
  expect(textOf(join(site, 'dist'), 'robots.txt')).toBe('Mine.');
});

test('a link in place of the cache is not written through', () => {
  const [site, elsewhere] = [writeFiles({ 'content/posts/a.md': 'Text.' }), writeFiles({})];
  symlinkSync(elsewhere, join(site, '.responsa'), 'junction');
  succeed(['build', site]);
  expect(readdirSync(elsewhere)).toEqual([]);
});

test('a folder that is no site is told so, and is left as it was', () => {
  const folder = writeFiles({});
  const { status, stderr } = responsa(['build', folder]);
  expect(stderr).toContain('There is no content folder');
  expect({ status, left: readdirSync(folder) }).toEqual({ status: 1, left: [] });
});

test('a Git LFS pointer is named with the remedy, and is not published', () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;
  const site = writeFiles({ 'content/posts/a.md': 'Text.', 'public/logo.png': pointer });
  expect(responsa(['build', site]).stderr).toMatch(/^public\/logo\.png:1: .*LFS.*git lfs pull/);
  expect(existsSync(join(site, 'dist/logo.png'))).toBe(false);

  writeFiles({ 'content/posts/a.md': pointer }, site);
  expect(responsa(['check', site])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.md:1: .*LFS/),
  });
});

test('a process leaves its scratch folder before it deletes it, as Windows demands', () => {
  const scratch = pathToFileURL(join(repository, 'src/build/scratch.ts'));
  const program = `import { scratchFolder } from '${scratch}'; import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
    const folder = scratchFolder();
    process.chdir(folder);
    process.on('exit', () => console.log(existsSync(folder), existsSync(process.cwd())));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    env: userEnvironment(),
  });
  expect(String(printed)).toBe('false true\n');
});
