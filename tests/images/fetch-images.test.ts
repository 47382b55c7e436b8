// Every address in a site that is given to the command is that of a server started here.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { imageExtension } from '../../src/images/image-type.ts';
import { startServer } from '../http/loopback.ts';
import { start } from '../support/process.ts';
import { build, responsa, writeFiles } from '../support/sites.ts';

const gif = (width: number) => Buffer.from([...Buffer.from('GIF89a'), width, 0, 1, 0, 0, 0, 0]);
const fetchImages = (...args: string[]) => start(['fetch-images', ...args]).ended;

test('images are copied once, failures are listed, and a build serves the copies', async () => {
  const files: Record<string, Buffer | string> = {
    '/now.php?id=1&s=2': gif(1),
    '/old.png': gif(2),
    '/wiki.png': gif(3),
    '/page.png': '<!doctype html><svg width="1" height="1"></svg>',
  };
  const server = await startServer(({ url = '' }, response) =>
    response.writeHead(url in files ? 200 : 404, { 'content-type': 'image/png' }).end(files[url]),
  );
  const at = (path: string) => `![](${server.url}/${path})`;
  const question = [
    '# Q',
    `${at('now.php?id=1&s=2')} ${at('now.php?id=1&s=2#again')} ${at('page.png')}`,
    at('late.png'),
    `\`${at('code.png')}\` [a link](${server.url}/link.png) ${at('film.mp4')}`,
  ].join('\n\n');
  const site = writeFiles({
    'content/posts/q/question.md': question,
    'content/posts/q/question.history/1.md': `---\nhidden: true\n---\n${at('secret.png')}`,
    'content/posts/q/question.history/2.md': at('old.png'),
    'content/posts/draft.md': `---\ntitle: D\ndraft: true\n---\n${at('draft.png')}`,
    'content/tags/t.md': `<img src="${server.url}/wiki.png">`,
  });

  const first = await fetchImages(site, '--allow-host', server.host);
  expect(first.stderr).toContain('3 fetched, 0 already there, 2 failed');
  expect(first.stderr).toMatch(
    /question.md:3: warning: \S+page.png was not fetched. .* not an image/,
  );
  expect(first.stderr).toMatch(/question.md:5: warning: \S+late.png was not fetched. .* 404/);
  expect(first.status).toBe(0);
  expect(server.paths().sort()).toEqual([...Object.keys(files), '/late.png'].sort());

  files['/late.png'] = gif(4);
  const second = await fetchImages(site, '--allow-host', '127.0.0.1', '--strict');
  expect(second.stderr).toContain('1 fetched, 3 already there, 1 failed');
  expect(second.status).toBe(1);
  expect(server.paths().slice(5).sort()).toEqual(['/late.png', '/page.png']);

  const out = build(site);
  const page = readFileSync(join(out, 'posts/q/index.html'), 'utf8');
  expect(page.match(/(?<=<img src=")[^"]+/g)?.map((url) => url.replace(/\w{20}/, '*'))).toEqual([
    '/media/*.gif',
    '/media/*.gif',
    `${server.url}/page.png`,
    '/media/*.gif',
  ]);
  expect(readdirSync(join(out, 'media'))).toHaveLength(4);
  expect(readFileSync(join(site, 'content/posts/q/question.md'), 'utf8')).toBe(question);
  expect(server.requests).toHaveLength(7);
});

test('loopback is not asked unless it is allowed', async () => {
  const server = await startServer((_, response) => response.end(gif(1)));
  const site = writeFiles({ 'content/posts/q.md': `# Q\n\n![](${server.url}/a.gif)` });
  const { stderr } = await fetchImages(site);
  expect(stderr).toContain(`--allow-host ${server.host}`);
  expect(server.paths()).toEqual([]);
});

test('a malformed --allow-host is a wrong call', () => {
  const { status, stderr } = responsa(['fetch-images', writeFiles({}), '--allow-host', 'a/b']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('names no host')]);
});

test.each([
  ['\ufeff<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY a "b">]>\n<svg>', 'svg'],
  ['<html><svg width="1" height="1"/></html>', null],
  ['', null],
  ['Not found', null],
])('%j is an image of the type %s', (text, extension) => {
  expect(imageExtension(Buffer.from(text))).toBe(extension);
});
