import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { initSite } from '../../src/authoring/init.ts';
import { type Host, packagePath, workflows } from '../../src/authoring/workflows.ts';
import { filesIn } from '../importers/stackexchange/sample-dumps.ts';
import { build, responsa, temporaryFolder, writeFiles } from '../support/sites.ts';
import { load } from './writer.ts';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** The slow tests pack the real thing. */
function init(site: string, { tarball = 'first', ...options }) {
  const pack = () => Buffer.from(tarball);
  return initSite(site, { title: 'A site', withPackage: false, pack, ...options });
}

test('without a terminal, init asks nothing and writes a site that builds', async () => {
  const site = join(temporaryFolder(), 'C#: my site');
  const { status, stdout, stderr } = responsa(['init', site]);
  expect(status).toBe(0);
  expect(stderr).not.toContain('?');
  expect(stdout.trim().split('\n')).toHaveLength(Object.keys(filesIn(site)).length);
  expect(read(site, '.gitignore').split('\n')).toEqual(
    expect.arrayContaining(['dist/', '.responsa/']),
  );
  expect((await load(site)).settings.title).toBe('C#: my site');
  expect(read(build(site), 'posts/welcome/index.html')).toContain('How do I add a question?');
});

test('init overwrites nothing, and adds no sample to a site that has content', () => {
  const mine = { 'content/mine.md': 'Mine', '.gitignore': 'mine', '.gitlab-ci.yml': 'mine' };
  const site = writeFiles(mine);
  const { status, stderr } = responsa(['init', site, '--workflow', 'gitlab']);
  expect(status).toBe(0);
  expect(stderr).toContain('.gitlab-ci.yml exists');
  expect(filesIn(site)).toEqual(mine);
});

test("GitHub's workflow fetches all history, keeps the cache and sets the address", () => {
  const site = temporaryFolder();
  init(site, { workflow: 'github' });
  expect(parse(read(site, '.github/workflows/publish.yml')).jobs.publish.steps).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ with: { 'fetch-depth': 0, lfs: true, submodules: 'recursive' } }),
      expect.objectContaining({ with: expect.objectContaining({ path: '.responsa' }) }),
      expect.objectContaining({ run: expect.stringMatching(/build --base \S+ --site-url \S+/) }),
    ]),
  );
});

test("GitLab's workflow does the same", () => {
  const site = temporaryFolder();
  init(site, { workflow: 'gitlab' });
  expect(parse(read(site, '.gitlab-ci.yml')).publish).toMatchObject({
    variables: { GIT_DEPTH: 0 },
    cache: { paths: ['.responsa'] },
    script: expect.arrayContaining([expect.stringMatching(/build --default-site-url \S+$/)]),
    pages: { publish: 'dist' },
  });
});

test('an unknown host is a wrong call, and writes nothing', () => {
  const site = temporaryFolder();
  expect(responsa(['init', site, '--workflow', 'elsewhere']).status).toBe(2);
  expect(filesIn(site)).toEqual({});
});

test.each([{ workflow: 'github' }, { withPackage: true }])(
  '%j renews the copy of Responsa, and nothing else',
  (options) => {
    const site = temporaryFolder();
    init(site, { workflow: 'github' });
    const before = filesIn(site);
    expect(init(site, { ...options, tarball: 'second' }).written).toEqual([packagePath]);
    expect(filesIn(site)).toEqual({ ...before, [packagePath]: 'second' });
  },
);

test('with shards, GitHub gets a matrix and GitLab parallel jobs; one shard is the plain workflow', () => {
  const written = (workflow: Host, shards: number) => {
    const site = temporaryFolder();
    init(site, { workflow, shards });
    return read(site, workflows[workflow].path);
  };
  expect(parse(written('github', 3)).jobs).toMatchObject({
    build: { strategy: { matrix: { shard: [1, 2, 3] } } },
    publish: { needs: 'build' },
  });
  expect(parse(written('gitlab', 3)).build.parallel).toBe(3);
  for (const host of ['github', 'gitlab'] as const) {
    // A merge keeps no cache, so only the shares have one.
    const [shares, merge] = written(host, 3).split(/^ *publish:$/m);
    expect([shares.includes('cache'), merge.includes('cache')]).toEqual([true, false]);
  }
  expect(written('gitlab', 1)).toBe(workflows.gitlab.text);
});

test.each([
  ['--workflow github --shards 0', 'a whole number'],
  ['--workflow github --shards 2/8', 'a whole number'],
  ['--workflow gitlab --shards 201', 'at most 200'],
  ['--shards 8', 'Add --workflow'],
  ['--workflow github --shards 8', 'follows GitHub Discussions'],
])('%s is a wrong call, and writes nothing', (flags, cause) => {
  const files = { 'content/site.yaml': 'sync: { source: github, from: acme/kiln }' };
  const site = writeFiles(files);
  const { status, stderr } = responsa(['init', site, ...flags.split(' ')]);
  expect([status, stderr, filesIn(site)]).toEqual([2, expect.stringContaining(cause), files]);
});
