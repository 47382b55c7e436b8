import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { loadSite } from '../loader/load.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { paragraphs, Repository } from './repository.ts';

vi.mock('node:child_process', { spy: true });
afterEach(() => vi.unstubAllEnvs());

function withTwoRevisions(...initFlags: string[]) {
  const repository = new Repository(...initFlags);
  repository.commit('Ask é', { 'posts/é.md': paragraphs() });
  repository.git('mv', 'content/posts/é.md', 'content/posts/a.md');
  repository.commit('Edit', { 'posts/a.md': paragraphs({ 0: 'New.' }) });
  return repository;
}

test('gitHistory: false turns git off', async () => {
  const repository = withTwoRevisions();
  repository.write({ 'site.yaml': 'gitHistory: false' });
  expect(await repository.revisions()).toMatchObject([{ author: null, date: null }]);
});

test('a machine without git, or a repository without commits, is no problem', async () => {
  const [empty, full] = [new Repository(), withTwoRevisions()];
  empty.write({ 'posts/a.md': 'Text.' });
  expect(await empty.summaries()).toEqual([null]);
  vi.stubEnv('PATH', temporaryFolder());
  expect(await full.summaries()).toEqual([null]);
});

test('a shallow clone warns and names the remedy, until that is taken', async () => {
  const repository = withTwoRevisions();
  const clone = join(temporaryFolder(), 'clone');
  repository.git('clone', '--depth=1', pathToFileURL(repository.root).href, clone);
  expect((await loadSite(clone)).problems).toEqual([
    expect.stringMatching(/warning: .*shallow.*git fetch --unshallow.*fetch-depth: 0/),
  ]);
  repository.git('-C', clone, 'fetch', '--unshallow');
  expect((await loadSite(clone)).problems).toEqual([]);
});

test('a repository that git cannot read gives a warning and the current text', async () => {
  const repository = withTwoRevisions();
  writeFiles({ '.git/config': '[broken' }, repository.root);
  const { problems, posts } = await loadSite(repository.site);
  expect(problems).toEqual([expect.stringMatching(/warning: Git gave no history.*bad config/)]);
  expect(posts.get('a')?.revisions).toHaveLength(1);
});

test('a repository with SHA-256 ids, and a linked work tree, have their history', async () => {
  const repository = withTwoRevisions('--object-format=sha256');
  repository.site = join(temporaryFolder(), 'tree');
  repository.git('worktree', 'add', '--detach', repository.site);
  expect(await repository.summaries()).toEqual(['Ask é', 'Edit']);
});

test("a user's git settings and variables change nothing", async () => {
  const repository = withTwoRevisions();
  const expected = await repository.load();
  const other = new Repository();
  other.commit('Other', { 'posts/a.md': 'Other.' });
  const settings = {
    'diff.renames': 'false',
    'diff.renameLimit': '1',
    'diff.relative': 'true',
    'diff.orderFile': 'absent',
    'diff.external': 'absent',
    'log.showSignature': 'true',
    'log.follow': 'true',
    'log.showRoot': 'false',
    'log.mailmap': 'false',
    'log.decorate': 'full',
    'log.date': 'relative',
    'log.diffMerges': 'off',
    'format.pretty': 'fuller',
    'color.ui': 'always',
    'core.quotePath': 'true',
    'core.autocrlf': 'true',
    'core.abbrev': '5',
    'i18n.logOutputEncoding': 'UTF-16',
    'mailmap.file': join(writeFiles({ map: 'Other <writer@example.org>' }), 'map'),
  };
  for (const setting of Object.entries(settings)) repository.git('config', ...setting);
  vi.stubEnv('GIT_DIR', join(other.root, '.git'));
  vi.stubEnv('GIT_WORK_TREE', other.root);
  vi.stubEnv('GIT_GLOB_PATHSPECS', '1');
  vi.stubEnv('GIT_CEILING_DIRECTORIES', repository.root);
  expect(await repository.load()).toEqual(expected);
});

test('the number of git processes does not grow with the posts', async () => {
  const counts = [];
  for (const length of [1, 200]) {
    const repository = new Repository();
    for (const subject of ['Ask', 'Edit']) {
      const text = (n: number) => `${subject} ${n} `.repeat(n === 0 ? 50_000 : 100);
      repository.commit(
        subject,
        Object.fromEntries(Array.from({ length }, (_, n) => [`posts/${n}.md`, text(n)])),
      );
    }
    vi.mocked(spawn).mockClear();
    const { posts } = await repository.load();
    expect(
      [...posts.values()].filter(({ id, revisions }) => revisions[0].body.endsWith(`Ask ${id}`)),
    ).toHaveLength(length);
    counts.push(vi.mocked(spawn).mock.calls.length);
  }
  // Four for the site in memory, and four for a build.
  expect(counts).toEqual([8, 8]);
});

test('commits are no revisions of a post from GitHub Discussions, but are of those beside it', async () => {
  const repository = new Repository();
  const source = 'source: https://github.com/acme/kiln/discussions/7';
  const files = (body: string) => ({
    'posts/7.md': `---\ndialect: github\n${source}\ncreated: 2024-01-01\n---\n${body}`,
    'posts/own.md': `---\ndialect: github\n---\nMy ${body}`,
  });
  repository.commit('Sync', files('secret'));
  repository.commit('Sync again', files('text'));
  const { posts } = await repository.load();
  const bodies = (id: string) => posts.get(id).revisions.map(({ body }) => body);
  expect(bodies('7')).toEqual(['text']);
  expect(bodies('own')).toEqual(['My secret', 'My text']);
});
