import { filesOf, textOf } from '../support/output.ts';
import { expectOldAddressesToArrive } from '../deploy/follow.ts';
import { sourcesOf } from '../history/page.ts';
import { test as base, expect } from '../support/browser.ts';
import { deadLinks } from '../support/dead-links.ts';
import { build, serve, writeFiles } from '../support/sites.ts';
import { files } from './site.ts';

const test = base.extend<object, { site: { out: string; url: string } }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = writeFiles({ ...files, 'content/site.yaml': 'compact: true\n' });
      const out = build(folder, ['--site-url', 'http://site.test/qa/']);
      const server = await serve(['preview', folder, '--out', out]);
      await use({ out, url: server.url });
      server.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

test('a thread has at most one history page, but for a long answer, and no answer has a page', ({
  site,
}) => {
  const pages = filesOf(site.out).filter((path) => /^posts\/(?!q\d|search)/.test(path));
  expect(pages.filter((path) => !path.includes('/page/'))).toEqual([
    'posts/closed/history/index.html',
    'posts/closed/index.html',
    'posts/kettle/history/index.html',
    'posts/kettle/index.html',
    'posts/long/history/index.html',
    'posts/plain/index.html',
    'posts/quiet/history/index.html',
    'posts/quiet/index.html',
    'posts/~answers/0.json',
  ]);
});

test('every link of a page, a feed or the sitemap arrives without a script', ({ site }) => {
  expect(deadLinks(site.out, '/qa/').faults).toEqual([]);
  expect(textOf(site.out, 'edits/feed.xml')).toContain(
    'href="http://site.test/qa/posts/kettle/history/#answer-rinse-rev-3"',
  );
});

test('a link in a post leads to a history that has events but no edits', ({ site }) => {
  const html = textOf(site.out, 'posts/plain/index.html');
  expect(html).toContain('href="/qa/posts/closed/history/"');
  expect(html).toContain('href="/qa/posts/quiet/history/#answer-locked-rev-1"');
});

test('the 404 page forwards each kind of path that is left out', async ({ page, site }) => {
  await expectOldAddressesToArrive(page, site.url, [
    ['posts/rinse/', 'posts/kettle/#answer-rinse'],
    ['posts/b%C3%BCy%20~sharp2', 'posts/kettle/#answer-b%C3%BCy%20%232'],
    ['posts/unedited/#comment-c1', 'posts/kettle/#comment-c1'],
    ['posts/unedited/history/', 'posts/kettle/#answer-unedited'],
    ['posts/locked/history/', 'posts/quiet/history/#answer-locked'],
    ['posts/plain/history/', 'posts/plain/'],
    ['posts/rinse/history/', 'posts/kettle/history/#answer-rinse'],
    ['posts/rinse/history/#2', 'posts/kettle/history/#answer-rinse-rev-2'],
    ['posts/yes/history/?from=1&to=2', 'posts/quiet/history/?from=1&to=2&answer=yes#answer-yes'],
    ['tags/kettles/age/page/2/', 'tags/kettles/age/'],
  ]);
  await page.goto('users/sample-editor/#edits');
  await expect(page).toHaveURL(/\/users\/~group-\d+\/#user-Sample-Editor~edits$/);

  for (const path of ['posts/none/', 'users/nobody/']) {
    await page.goto(path, { waitUntil: 'networkidle' });
    await expect(page).toHaveURL(site.url + path);
  }
});

test('each post on a shared page has its own comparison and blame', async ({ page }) => {
  await page.goto('posts/kettle/history/#answer-rinse');
  const [question, answer] = [page.locator('.history').first(), page.locator('#answer-rinse')];
  await answer.getByRole('button', { name: 'Compare' }).click();
  await page.reload();
  const panel = answer.locator('[data-comparison]');
  await expect(panel).toBeInViewport();
  expect(Object.values(await sourcesOf(panel))).toEqual([
    '## Steps\n\nRinse the kettle.',
    '## Steps\n\nDry the kettle.',
  ]);

  await answer.getByRole('button', { name: 'Blame' }).click();
  await expect(answer.locator('[data-origin="3"] a').first()).toHaveAttribute(
    'href',
    '#answer-rinse-rev-3',
  );
  await question.getByRole('button', { name: 'Blame' }).click();
  await expect(page.locator('section[data-blame] [data-origin="2"] .diff')).toHaveText(
    'Heat the kettle.',
  );

  await page.getByRole('button', { name: 'Rendered' }).click();
  await expect(page.locator('[data-rendered-diff] ins')).toHaveText([
    'Heat',
    ...['Replace', 'Dry', 'Descale'],
  ]);
});

test('a revision of a long answer leads on to its own page', async ({ page }) => {
  await page.goto('posts/kettle/history/#answer-long-rev-2');
  await expect(page).toHaveURL(/\/posts\/long\/history\/page\/\d\/#2$/);
});

test('an answer that changed since it was read links to its comparison', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('responsa:read:/qa/', '[["yes",1]]'));
  await page.goto('posts/quiet/');
  await page.getByRole('link', { name: 'Changed since you read it' }).click();
  await expect(page.locator('#answer-yes [data-comparison] ins')).toHaveText('Start');
});
