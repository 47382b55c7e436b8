import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { startServer } from '../../http/loopback.ts';
import { bin, userEnvironment } from '../../support/sites.ts';
import { apiKey, startForum } from './forum-server.ts';
import { mirror, topic } from './sample-forum.ts';

afterEach(() => vi.unstubAllEnvs());

const html = { 'content-type': 'text/html' };
const json = { 'content-type': 'application/json' };

test.each([
  ['asks for a login', 403, json, '{"error_type":"not_logged_in"}'],
  ['asks for a login', 200, html, '<input type="password">'],
  ['bot challenge', 403, { ...html, 'cf-mitigated': 'challenge' }, ''],
  ['bot challenge', 200, html, '<title>Just a moment...</title>'],
  ['not seem to be a Discourse', 200, html, '<h1>A blog</h1>'],
  ['not seem to be a Discourse', 200, json, '{}'],
  ['not seem to be a Discourse', 404, html, ''],
  ['fails with status 502', 502, html, ''],
])('"%s" is said of a %i, and no site is left', async (sentence, status, headers, body) => {
  const server = await startServer((_, response) => response.writeHead(status, headers).end(body));
  const site = mirror(server.url);
  await expect(site.import()).rejects.toThrow(sentence);
  expect(server.requests.length).toBeLessThanOrEqual(5);
  expect(existsSync(site.site)).toBe(false);
});

test('the key goes to the named origin alone, also across a redirect', async () => {
  vi.stubEnv('DISCOURSE_API_KEY', apiKey);
  vi.stubEnv('DISCOURSE_API_USERNAME', 'system');
  const seen = { named: new Set(), other: new Set() };
  const forum = await startForum([topic(1)]);
  forum.fault = ({ headers }) => void seen.other.add(headers['api-key'] ?? headers['api-username']);
  const named = await startServer(({ headers, url }, response) => {
    seen.named.add(headers['api-key']);
    response.writeHead(301, { location: forum.url + url }).end();
  });
  const site = mirror(named.url);
  await site.import();
  await site.sync({ full: true });
  expect(seen).toEqual({ named: new Set([apiKey]), other: new Set([undefined]) });
});

test('a 429 is waited out, and a 503 and a broken connection are tried again', async () => {
  const forum = await startForum([topic(1)]);
  const faults = [
    (response) => response.writeHead(429, { 'retry-after': '0.3' }).end('Slow down'),
    (response) => response.writeHead(503).end(),
    (response) => response.destroy(),
  ];
  forum.fault = ({ url }, response) => url.startsWith('/t/') && faults.shift()?.(response);
  const site = mirror(forum.url);
  await site.import();
  const [first, second] = forum.requests.filter(({ path }) => path.startsWith('/t/'));
  expect(second.time - first.time).toBeGreaterThanOrEqual(290);
  expect((await site.load()).posts.size).toBe(2);
});

test('a topic that times out or fails holds up no other, and the next run fetches only it', async () => {
  const forum = await startForum([topic(1), topic(2), topic(3)]);
  forum.fault = ({ url }, response) => url.startsWith('/t/2.') && response.writeHead(500).end();
  const site = mirror(forum.url);
  expect((await site.import()).failures).toEqual([expect.stringContaining('/t/2.json')]);
  forum.fault = ({ url }) => url.startsWith('/t/2.');
  expect((await site.sync({ timeout: 1 })).failures).toEqual([
    expect.stringContaining('timed out'),
  ]);
  forum.fault = undefined;
  forum.asked();
  await site.sync();
  expect(forum.asked().filter((path) => path.startsWith('/t/'))).toEqual(['/t/2.json']);
  expect((await site.load()).threads.size).toBe(3);
});

test('after a kill within a long topic, the same command fetches only the rest', async () => {
  const forum = await startForum([
    topic(1, [{}, { hidden: true, raw: 'SECRET' }, ...Array(63).fill({})]),
    topic(2),
  ]);
  const [site, whole] = [mirror(forum.url), mirror(forum.url)];
  const child = spawn(process.execPath, [bin, 'import', 'discourse', forum.url, site.site], {
    env: userEnvironment(),
  });
  forum.fault = ({ url }) => url.includes('=10061') && child.kill('SIGKILL');
  await once(child, 'exit');
  expect(site.text()).not.toContain('SECRET');
  forum.fault = undefined;
  forum.asked();
  await site.import();
  expect(forum.asked().filter((path) => path.startsWith('/t/'))).toEqual([
    expect.stringContaining('=10061'),
  ]);
  await whole.import();
  expect(site.files()).toEqual(whole.files());
});
