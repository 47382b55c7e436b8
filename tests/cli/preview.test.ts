import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { start } from '../support/process.ts';
import { responsa, serve, type Server, succeed, writeFiles } from '../support/sites.ts';

let site: string;
let server: Server;
beforeAll(async () => {
  site = writeFiles({
    'content/posts/café au lait.md': 'Text.',
    'secret.txt': 'Secret.',
    'public/clip.mp4': '0123456789',
  });
  succeed(['build', site, '--base', 'my qa']);
  symlinkSync(join(site, 'content'), join(site, 'dist/way-out'), 'junction');
  server = await serve(['preview', site]);
});
afterAll(() => server.stop());

/** Sends the path as it is; `fetch` would tidy it first. */
async function request(path: string) {
  const [response] = await once(get(server.url, { path }), 'response');
  response.resume();
  return [response.statusCode, response.headers.location];
}

test('pages are served below the base, compressed', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/my%20qa\/$/);
  const response = await fetch(`${server.url}posts/café au lait/`);
  expect(response.headers.get('content-encoding')).toMatch(/gzip|br/);
  expect(await response.text()).toContain('href="/my%20qa/tags/"');
});

test('the root and a folder without its slash redirect', async () => {
  expect(await request('/')).toEqual([301, '/my%20qa/']);
  expect(await request('/my%20qa/posts/search?search=a')).toEqual([
    301,
    '/my%20qa/posts/search/?search=a',
  ]);
});

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=-2', 206, '89', 'bytes 8-9/10'],
  ['bytes=nonsense', 200, '0123456789', null],
])('a film is served in part for %s, as Safari needs', async (range, ...expected) => {
  const response = await fetch(`${server.url}clip.mp4`, { headers: { range } });
  expect([response.status, await response.text(), response.headers.get('content-range')]).toEqual(
    expected,
  );
});

test('a missing page gets the 404 page', async () => {
  const response = await fetch(`${server.url}nothing/`);
  expect(response.status).toBe(404);
  expect(await response.text()).toContain('Page not found');
});

test.each([
  '/tags/',
  '/my%20qa/../secret.txt',
  '/my%20qa/..%2fsecret.txt',
  '/my%20qa/%2e%2e%5csecret.txt',
  '/my%20qa/way-out/posts/caf%C3%A9%20au%20lait.md',
  '/my%20qa/%00',
  '/my%20qa/%E0%A4',
])('%s is not served', async (path) => {
  expect(await request(path)).toEqual([404, undefined]);
});

test('a second server takes the next free port, and Ctrl-C stops it cleanly', async () => {
  const first = start(['preview', site, '--quiet']);
  const [firstUrl] = await once(first.child.stdout, 'data');
  const second = start(['preview', site, '--quiet']);
  const [secondUrl] = await once(second.child.stdout, 'data');
  for (const { child } of [first, second]) child.kill('SIGINT');
  expect(Number(new URL(String(secondUrl)).port)).toBeGreaterThan(
    Number(new URL(String(firstUrl)).port),
  );
  expect(await first.ended).toEqual({ status: 130, stderr: '' });
});

test('a port that was asked for and is taken is an error', () => {
  const { status, stderr } = responsa(['preview', site, '--port', new URL(server.url).port]);
  expect(stderr).toContain('is in use');
  expect(status).toBe(2);
});
