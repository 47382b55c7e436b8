import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { writeFiles } from '../support/sites.ts';
import { render } from './community.ts';

/** The header of a GIF, which is all that its size is read from. */
const gif = (width: number, height: number) =>
  Buffer.from([...Buffer.from('GIF89a'), width, 0, height, 0, 0, 0, 0]);

const secrets = [
  'question.md',
  'question.md~',
  'Answer.MD.bak',
  'question.history/1.md',
  'question.history/old.gif',
  'a.yml',
  '.env',
];
const inPost = (files: Record<string, string | Buffer>) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [`site/content/posts/it/${name}`, content]),
  );
const folder = writeFiles({
  'outside.txt': 'secret',
  'site/notes.txt': 'secret',
  'site/public/logo.gif': gif(1, 1),
  ...inPost(Object.fromEntries(secrets.map((name) => [name, 'secret']))),
  ...inPost({
    'a b.GIF': gif(40, 20),
    'cafe\u0301.md.gif': gif(2, 2),
    'page.html': '<script>alert(1)</script>',
    'page.tsv': ' <script>alert(2)</script>',
    'large.png': `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`,
    'run.js': 'alert(1)',
    'drawing.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4" onload="alert(1)"/>',
  }),
});
const site = join(folder, 'site');
const beside = (name: string) => join(site, 'content/posts/it', name);
symlinkSync(join(folder, 'outside.txt'), beside('out.txt'));
symlinkSync(folder, beside('up'), 'junction');
symlinkSync(beside('question.history/1.md'), beside('old.txt'));

describe('an image beside a post', () => {
  test('is published under its hash, with its size, and loads lazily', async () => {
    const { all, attachments } = await render('![a](a%20b.GIF) <img src="./a b.GIF" width="10">', {
      site,
      base: '/qa/',
    });
    expect(all('img[loading=lazy]', 'src')).toEqual(
      Array(2).fill(expect.stringMatching(/^\/qa\/media\/\w{20}\.gif$/)),
    );
    expect([all('img', 'width'), all('img', 'height')]).toEqual([
      ['40', '10'],
      ['20', '5'],
    ]);
    expect(attachments).toEqual(['content/posts/it/a b.GIF']);
  });

  test('is found however its accents are encoded', async () => {
    expect((await render('![a](caf\u00e9.md.gif)', { site })).all('img', 'width')).toEqual(['2']);
  });

  test('that is missing gives a warning at its line', async () => {
    const { all, problems } = await render('![a](/logo.gif)\n![b](none.png)\n![c](/none.png)', {
      site,
    });
    expect(all('.missing-image', 'aria-label')).toEqual(['b']);
    expect(problems).toMatchObject([
      {
        line: 2,
        message: 'The image "none.png" does not exist. Correct the path, or add the file.',
      },
      { line: 3, message: expect.stringContaining('public/none.png') },
    ]);
  });
});

test.each([
  ...secrets,
  '../../../notes.txt',
  '../../../../outside.txt',
  '..%2F..%2F..%2F..%2Foutside.txt',
  '..\\\\..\\\\..\\\\notes.txt',
  'out.txt',
  'up/outside.txt',
  'old.txt',
  'a%00.png',
  '.',
])('%s is never published', async (path) => {
  const { attachments, problems } = await render(`![a](${path})`, { site });
  expect(attachments).toEqual([]);
  expect(problems).toHaveLength(1);
  expect(() => new Attachments(site).bytes(`content/posts/it/${path}`)).toThrow();
});

test.each(['page.html', 'page.tsv', 'run.js'])(
  '%s is published as text, and saved under its name',
  async (name) => {
    const { all } = await render(`[a](${name})`, { site });
    expect(all('a[href$=".txt"]', 'download')).toEqual([name]);
  },
);

test('an SVG is published as an image within an SVG of ours', () => {
  const attachments = new Attachments(site);
  const path = 'content/posts/it/drawing.svg';
  expect(attachments.find(path)).toMatchObject({ width: 8, height: 4 });
  expect(String(attachments.bytes(path))).toMatch(
    /^<svg [^<>]*><image [^<>]*base64,[\w+/=]+"\/><\/svg>\n$/,
  );
  expect(String(attachments.bytes(path))).not.toContain('onload');
});

test.each(['utf8', 'utf16le'] as const)(
  'an SVG in %s has its size after a long comment',
  (encoding) => {
    const svg = `\ufeff<!-- ${'licence '.repeat(500)} --><svg viewBox="0 0 8 4"/>`;
    const own = writeFiles({ 'content/a.SVG': Buffer.from(svg, encoding) });
    expect(new Attachments(own).find('content/a.SVG')).toMatchObject({ width: 8, height: 4 });
  },
);

test('a changed file gets a new name', () => {
  const own = writeFiles({ 'content/a.txt': 'one' });
  const attachments = new Attachments(own);
  const before = attachments.find('content/a.txt');
  writeFiles({ 'content/a.txt': 'another' }, own);
  expect(attachments.find('content/a.txt')).not.toEqual(before);
});

test('a Git LFS pointer is not published in the place of its image', async () => {
  const { problems, attachments } = await render('![](large.png)', { site });
  expect(problems[0].message).toMatch(/"large.png" is a Git LFS pointer.*git lfs pull/);
  expect(attachments).toEqual([]);
});
