import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { Repository } from '../git/repository.ts';
import { markdown } from '../loader/load.ts';
import { deadLinks } from '../support/dead-links.ts';
import { attributes, filesOf, pageOf, textOf, texts } from '../support/output.ts';
import { build } from '../support/sites.ts';
import { pixel, writeNotes } from './notes.ts';

// Neither word is changed by stemming, so the index would hold it as it is.
const [secret, published] = ['zqxhunterkw', 'zqxharmlesskw'];
const repository = new Repository();
let out: string;

beforeAll(() => {
  writeNotes({ 'git/2-log.md': markdown('draft: true', secret) }, repository.root);
  repository.commit(`Start ${secret}`);
  const oldPaths =
    '[/old/log.html, /posts/old-log/, /tags/git/age/, /feed.xml, /index.html/x, /posts/search]';
  writeNotes(
    {
      'git/index.md': '# About git\n\nText.',
      'git/2-log.md': markdown(
        `redirect_from: ${oldPaths}\ndescription: On logs.`,
        `${published} %%${secret} ![[${secret}.gif]]%%\n\n## A\n\n## B\n\n## C`,
      ),
      'git/10-blame.md': 'See [[2-log#B]], [[plan]] and [gone](/docs/gone/).',
      'go/maps.md': 'Text.',
      'go/plan.md': markdown(
        `publish: false\ntitle: ${secret}\ntags: [${secret}]\nredirect_from: /${secret}`,
        `${secret} [[2-log]]`,
      ),
      [`_drafts/${secret}.md`]: secret,
      [`${secret}.gif`]: pixel,
    },
    repository.root,
  );
  repository.commit('Publish');
  out = build(repository.site, ['--site-url', 'https://example.org']);
});

test('no draft and no comment reaches any byte of the output', () => {
  const files = filesOf(out).map((path) => {
    const bytes = readFileSync(join(out, path));
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return {
      path,
      isPacked,
      text: path + (isPacked ? gunzipSync(bytes) : bytes).toString('latin1'),
    };
  });
  expect(
    files.filter(({ text, path }) => text.includes(secret) || path.startsWith('media/')),
  ).toEqual([]);
  expect(files.some(({ isPacked, text }) => isPacked && text.includes(published))).toBe(true);
});

test('no file of the owner changes, and no link is dead', () => {
  expect(repository.git('status', '--porcelain')).toBe('');
  expect(deadLinks(out).faults).toEqual([]);
});

test('the front page leads into the topics, and shows no votes or answers', () => {
  const page = pageOf(out, '/');
  expect(attributes(page, '.topics a', 'href')).toEqual(['/tags/git/', '/tags/go/']);
  expect(texts(page, '.topics .muted')).toEqual(['3 articles', '1 article']);
  expect(texts(page, '.segmented a')).toEqual(['Activity', 'Age']);
  expect(texts(page, '[data-thread="git--2-log"] .excerpt')).toEqual(['On logs.']);
  expect(texts(page, '.figures')).toEqual([]);
});

test('an article has its contents, its neighbours, and the posts that link to it', () => {
  const page = pageOf(out, 'posts/git--2-log/');
  expect(texts(page, '.outline a')).toEqual(['A', 'B', 'C']);
  expect(attributes(page, '.neighbours a', 'href')).toEqual([
    '/posts/git/',
    '/posts/git--10-blame/',
  ]);
  expect(texts(page, '.sidebar section:first-of-type :is(h2, li)')).toEqual([
    'Linked from',
    'Blame',
  ]);
  expect(texts(page, '.figures, .figure')).toEqual([]);
});

test("old paths forward, and take no page of the site's own", () => {
  const forwards = filesOf(out).filter((path) =>
    textOf(out, path).includes('0;url=/posts/git--2-log/'),
  );
  expect(forwards).toEqual(['old/log.html', 'posts/old-log/index.html']);
});
