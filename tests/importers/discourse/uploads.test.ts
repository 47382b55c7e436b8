// Every address in a site that is given to the command is that of a server started here.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { afterEach, expect, test, vi } from 'vitest';
import { isUpload } from '../../../src/markdown/discourse/uploads.ts';
import { startServer } from '../../http/loopback.ts';
import { textOf } from '../../support/output.ts';
import { start } from '../../support/process.ts';
import { build } from '../../support/sites.ts';
import { apiKey, startForum } from './forum-server.ts';
import { mirror, topic } from './sample-forum.ts';

afterEach(() => vi.unstubAllEnvs());

const gif = 'GIF89a\x01\0\x01\0\0\0\0';
const stored = `/original/2X/a/${'a'.repeat(40)}`;

test("a private forum's uploads are copied, and the key goes with nothing else", async () => {
  const keyed: string[] = [];
  const cdn = await startServer(({ url, headers }, response) => {
    if (headers['api-key']) keyed.push(`CDN ${url}`);
    response.end(`From the CDN: ${url}`);
  });
  const forum = await startForum([], { folder: '/talk' });
  const raw = [
    '![shot|1x1](upload://a.gif) ![clip|video](upload://b.mp4)',
    '[my notes.md|attachment](upload://c.md) [all.tar.gz|attachment](upload://d.gz)',
    '<a class="attachment" href="/talk/uploads/default/7/0123456789abcdef.html">page.html</a>',
    `[run.exe](${cdn.url}${stored}.zip) [login.pdf|attachment](upload://e.pdf)`,
    `![](${forum.url}/logo.gif) [elsewhere](${cdn.url}/other.zip)`,
  ].join('\n');
  forum.topics.push(topic(1, [{ raw }, { raw: '[x|attachment](upload://h.zip)', hidden: true }]));
  const { site, ...run } = mirror(forum.url);
  await run.import();
  forum.fault = ({ url, headers }, response) => {
    if (headers['api-key'] === apiKey) keyed.push(url.replace(/.*\//, ''));
    else if (url.includes('/uploads/')) return response.writeHead(404).end();
    if (url.endsWith('.gz')) return response.writeHead(302, { location: `${cdn.url}/gz` }).end();
    if (/\.(?:html|pdf)$/.test(url)) response.setHeader('content-type', 'text/html');
    if (url.endsWith('.html')) response.setHeader('content-disposition', 'attachment');
    return response.end(url.endsWith('.gif') ? gif : `Bytes of ${url.replace(/.*\./, '')}`);
  };
  const fetchImages = () =>
    start(['fetch-images', site, '--allow-host', '127.0.0.1', '--rate', '100000']).ended;

  const without = await fetchImages();
  expect(without.stderr).toContain('2 fetched, 0 already there, 6 failed');
  expect(without.stderr).toContain('If the forum is private, set DISCOURSE_API_KEY');

  vi.stubEnv('DISCOURSE_API_KEY', apiKey);
  rmSync(join(site, 'content/fetched-images'), { recursive: true });
  const { stderr } = await fetchImages();
  expect(stderr).toContain('7 fetched, 0 already there, 1 failed');
  expect(stderr).toMatch(/e\.pdf was not fetched\. The reply is a web page/);
  expect(keyed.sort().join()).toBe('0123456789abcdef.html,a.gif,b.mp4,c.md,d.gz,e.pdf');
  expect(stderr + run.text()).not.toContain(apiKey);

  const out = build(site);
  const body = parseHTML(textOf(out, 'posts/1/')).document.querySelector('[data-post-body]');
  const saved = Array.from(body.querySelectorAll('a[download]'), (link) => [
    link.getAttribute('download'),
    link.getAttribute('href').replace(/.*\./, ''),
    textOf(out, link.getAttribute('href')),
  ]);
  expect(saved).toEqual([
    ['my notes.md', 'txt', 'Bytes of md'],
    ['all.tar.gz', 'gz', 'From the CDN: /gz'],
    ['page.html', 'txt', 'Bytes of html'],
    [`${'a'.repeat(40)}.zip`, 'zip', `From the CDN: ${stored}.zip`],
  ]);
  expect(textOf(out, body.querySelector('video').getAttribute('src'))).toBe('Bytes of mp4');
});

test.each([
  ['https://tea.example/talk/uploads/short-url/a.zip?dl=1', true],
  ['http://tea.example/talk/secure-uploads/original/1X/a.zip', true],
  [`https://cdn.example/tea${stored}.pdf`, true],
  ['https://tea.example/uploads/short-url/a.zip', false],
  ['https://tea.example/talk/uploads/a/../../latest.json', false],
  ['https://tea.example/talk/uploads/a/..%2F..%2Flatest.json', false],
  ['https://blog.example/talk/uploads/2021/a.zip', false],
])('%s is an upload: %s', (address, is) => {
  expect(isUpload(address, 'https://tea.example/talk')).toBe(is);
});
