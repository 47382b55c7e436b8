import { SaxesParser } from 'saxes';
import { stringify } from 'yaml';
import { post } from '../site/sample-site.ts';
import { expect, test } from '../support/browser.ts';
import { deadLinks } from '../support/dead-links.ts';
import { filesOf, pageOf, textOf } from '../support/output.ts';
import { build, responsa, serve, type Server, writeFiles } from '../support/sites.ts';

const text = `</script></title>"'><x-injected onload=alert(1)>&amp; ]]> $& {title}`;
const tag = `"><x-injected>%2e`;
const act = { author: text, date: '2024-01-02' };

let out: string;
let server: Server;
test.beforeAll(async () => {
  const settings = {
    title: text,
    description: text,
    repository: 'https://github.com/sample/qa',
    license: text,
    categories: [{ id: 'qa', name: text, description: text }],
    communities: [{ name: text, url: 'https://example.org/"><x-injected>' }],
    words: { 'nav.tags': text, 'post.history': text },
  };
  const site = writeFiles({
    'content/site.yaml': stringify(settings),
    'content/tags/t.md': post({ name: tag, excerpt: text }),
    'content/help/h.md': post({ title: text }),
    'content/posts/q/question.md': post(
      {
        title: text,
        tags: [tag],
        author: text,
        edited: { ...act, summary: text },
        closed: { ...act, reason: text, note: text },
        source: { name: text },
        comments: [{ title: text, replies: [{ ...act, body: text }] }],
        reactions: [{ ...act, type: 'outdated', comment: text }],
      },
      `\`${text}\` \u001b\uffff\n\n<details><table><tr><td><b>never closed`,
    ),
    'content/posts/q/question.history/1.md': post({ title: `${text}!` }, text),
    'content/posts/q/answer-a.md': post({ author: '../../outside' }, 'The next post.'),
  });
  out = build(site, ['--site-url', 'https://example.org']);
  server = await serve(['preview', '--out', out]);
});
test.afterAll(() => server.stop());

const pages = () => filesOf(out).filter((path) => path.endsWith('.html'));

test("no page turns a user's text into markup", async ({ page }) => {
  expect(pages().length).toBeGreaterThan(20);
  for (const path of pages()) {
    await page.setContent(textOf(out, path).replace('http-equiv="refresh"', ''));
    await expect(page.locator('x-injected, [onload]'), path).toHaveCount(0);
  }
  expect(deadLinks(out).faults).toEqual([]);
});

test('the text shows as typed, and an unclosed tag stays within its post', async ({ page }) => {
  await page.goto(`${server.url}posts/q/`);
  await expect(page).toHaveTitle(`${text} – ${text}`);
  await expect(page.locator('h1')).toHaveText(text);
  await expect(page.locator('.answers > article > .post-main > [data-post-body]')).toHaveText(
    'The next post.',
  );
  const data = JSON.parse((await page.locator('[type="application/ld+json"]').textContent()) ?? '');
  expect(data).toMatchObject({ headline: text, author: { name: text } });
  const flag = await page.getByRole('link', { name: 'Flag' }).first().getAttribute('href');
  expect(new URL(flag ?? '').searchParams.get('title')).toBe(`Flag: ${text}`);
});

test('feeds, the sitemap and the icon are well-formed XML without injected elements', () => {
  const files = filesOf(out).filter((path) => /\.(xml|svg)$/.test(path));
  expect(files.length).toBeGreaterThan(4);
  for (const path of files) {
    const parser = new SaxesParser({ fileName: path });
    parser.on('opentag', ({ name }) => expect(name).not.toBe('x-injected'));
    parser.write(textOf(out, path)).close();
  }
});

test('every page has a policy, under which no other inline script runs', async ({ page }) => {
  const without = pages().filter(
    (path) => !pageOf(out, path).querySelector('[http-equiv="Content-Security-Policy"]'),
  );
  expect(without).toEqual([]);
  await page.goto(server.url);
  await expect(page.locator('html')).toHaveAttribute('data-js');
  const ran = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
    );
    return 'ran' in window;
  });
  expect(ran).toBe(false);
});

test('a terminal is shown control characters, and is not given them', () => {
  const site = writeFiles({ 'content/posts/a.md': post({ title: 'A', '\u001b[2Jkey': 1 }) });
  const { stderr } = responsa(['check', site]);
  expect(stderr).toContain('[2Jkey');
  expect(stderr).not.toContain('\u001b');
});
