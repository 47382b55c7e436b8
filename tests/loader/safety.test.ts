import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { limits } from '../../src/loader/index.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { load, loadClean, loadSite, markdown, postFrom, problemsOf, writeContent } from './load.ts';
import { readAsBuild } from '../build/read-as-build.ts';

describe.skipIf(process.platform === 'win32')('symbolic links', () => {
  const outside = writeFiles({
    'question.md': 'secret',
    '1.md': 'secret',
    'site.yaml': 'title: secret',
  });

  test.each([
    ['posts/b.md', 'question.md'],
    ['posts/b', ''],
    ['posts/a.history', ''],
    ['help', ''],
    ['site.yaml', 'site.yaml'],
  ])('%s is not followed out of the site', async (link, target) => {
    const site = writeContent({ 'posts/a.md': 'Text.' });
    symlinkSync(join(outside, target), join(site, 'content', link));
    const { problems, posts, help, settings } = await loadSite(site);
    expect(problems).toEqual([
      expect.stringContaining(`content/${link}:1: This is a link that leads out`),
    ]);
    expect(JSON.stringify([...posts, ...help, settings])).not.toContain('secret');
  });

  test('content/ itself is not followed out of the site', async () => {
    const site = temporaryFolder();
    symlinkSync(outside, join(site, 'content'));
    expect((await loadSite(site)).problems).toEqual([expect.stringContaining('leads out')]);
  });

  test('one within the site is followed, unless it leads to a hidden file or to nothing', async () => {
    const site = writeFiles({
      'NOTES.md': 'Notes.',
      '.env': 'secret',
      'content/posts/a/question.md': '',
    });
    const links = {
      'b.md': '../../NOTES.md',
      'c.md': '../../.env',
      'd.md': 'gone.md',
      'a/loop': '..',
    };
    for (const [link, target] of Object.entries(links)) {
      symlinkSync(target, join(site, 'content/posts', link));
    }
    const { posts, problems } = await loadSite(site);
    expect([...posts.keys()]).toEqual(['a', 'b']);
    expect(problems.filter((problem) => !problem.includes('warning'))).toEqual([
      expect.stringMatching(/c.md:1: .*hidden file/),
      expect.stringMatching(/d.md:1: .*Mend or remove the link/),
    ]);
    expect([...(await readAsBuild(site)).community.posts.keys()]).toEqual(['a', 'b']);
  });
});

test('aliases that multiply or loop are refused', async () => {
  const levels = Array.from(
    { length: 20 },
    (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n}, `.repeat(9)}]`,
  );
  for (const yaml of [['k0: &k0 text', ...levels].join('\n'), 'id: a\ntags: &loop [*loop]']) {
    expect(await problemsOf(yaml)).toEqual([
      expect.stringMatching(/:3: The aliases here expand to too much/),
    ]);
  }
});

test('YAML that is nested without end is refused', async () => {
  expect(await problemsOf(`tags: ${'['.repeat(100_000)}`)).toEqual([
    expect.stringMatching(/:2: .*Nest at most/),
  ]);
});

test('the names of built-in properties are ordinary names', async () => {
  const { posts, users, tags, problems, settings } = await load({
    'site.yaml': 'words:\n  __proto__: { polluted: yes }',
    'users.yaml': '__proto__: { name: Proto }',
    'posts/constructor.md': markdown(
      '__proto__: { draft: true }\nauthor: toString\ntags: [__proto__]\nlinkTitles: { __proto__: A }',
    ),
  });
  expect(problems).toEqual([expect.stringMatching(/:2: warning: The key "__proto__"/)]);
  expect([[...users.keys()], [...tags.keys()]]).toEqual([['__proto__', 'toString'], ['__proto__']]);
  expect(Object.entries(posts.get('constructor')?.linkTitles ?? {})).toEqual([['__proto__', 'A']]);
  expect(settings.words).toEqual({ '__proto__.polluted': 'yes' });
});

test.each([
  'url: javascript:alert(1)',
  'origin: file:///etc',
  'repository: javascript:alert(1)',
  'repository: https://user:token@github.com/a/b',
  'communities: [{ url: "data:text/html,x" }]',
  'featured: [{ url: //example.org }]',
  'featured: [{ url: "/\\t/example.org" }]',
  'logo: ../../secret.png',
  'stylesheet: https://example.org/a.css',
])('site.yaml refuses %s', async (yaml) => {
  expect((await load({ 'site.yaml': yaml })).problems).toEqual([
    expect.stringMatching(/^content\/site.yaml:1: \w+ ".*" is not/),
  ]);
});

test.each([
  'source: javascript:alert(1)',
  'source: { url: "data:,x" }',
  'closed: { originals: "javascript:x" }',
])('a post refuses %s', async (frontMatter) => {
  const { problems, posts } = await load({ 'posts/a.md': markdown(frontMatter) });
  expect(problems).toEqual([expect.stringMatching(/a.md:2: \w+ "/)]);
  expect(JSON.stringify([...posts])).not.toMatch(/javascript:|data:/);
});

test('a post of a megabyte is read, in its body or in its front matter', async () => {
  const text = 'word: "\\ '.repeat(120_000).trim();
  expect((await postFrom(text)).body).toBe(text);
  for (const typed of [text, JSON.stringify(text), `'${text}'`]) {
    expect(
      (await postFrom(markdown(`comments:\n  - body: ${typed}`))).comments[0].replies[0].body,
    ).toBe(text);
  }
});

test('a file past the size limit is refused by name', async () => {
  const { problems } = await load({ 'posts/a.md': 'x'.repeat(limits.markdownBytes + 1) });
  expect(problems).toEqual([
    expect.stringMatching(/^content\/posts\/a.md:1: This file is 4.1 MB, and the limit is 4 MB/),
  ]);
});

test('revisions are read up to their limit, and refused past it', async () => {
  const withSnapshots = (count: number) => ({
    'posts/a.md': '',
    ...Object.fromEntries(
      Array.from({ length: count }, (_, n) => [`posts/a.history/${n + 1}.md`, `${n}`]),
    ),
  });
  expect(
    (await loadClean(withSnapshots(limits.revisions - 1))).posts.get('a')?.revisions,
  ).toHaveLength(limits.revisions);
  expect((await load(withSnapshots(limits.revisions))).problems).toEqual([
    expect.stringMatching(/a.history:1: .*the limit is 2000/),
  ]);
});
