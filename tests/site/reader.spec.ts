import { expect, test } from '../support/browser.ts';
import { build, serve, type Server, succeed, writeFiles } from '../support/sites.ts';
import { post, sampleSite } from './sample-site.ts';

const flags = ['--base', '/qa/'];
let site: string;
let out: string;
let server: Server;
test.beforeAll(async () => {
  const replies = [0, 0, 0, 4, 0, 9, 0, 1].map((upvotes, index) => ({
    body: `Reply ${index + 1}.`,
    upvotes,
  }));
  const talk = post({ title: 'Talk', created: '2024-03-04', comments: [{ replies }] });
  site = writeFiles({ 'content/posts/talk.md': talk }, sampleSite());
  out = build(site, flags);
  server = await serve(['preview', '--out', out]);
});
test.afterAll(() => server.stop());

test('the theme follows the system, and a choice holds from the first paint', async ({ page }) => {
  const [light, dark] = ['rgb(255, 255, 255)', 'rgb(19, 22, 27)'];
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(server.url);
  await expect(page.locator('body')).toHaveCSS('background-color', dark);
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).press('Enter');
  await page.route('**/*.js', (route) => route.abort());
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', light);
});

test('the welcome stays dismissed', async ({ page }) => {
  await page.goto(server.url);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.goto(`${server.url}posts/kettle/`);
  await expect(page.locator('.welcome')).toBeAttached();
  await expect(page.locator('.welcome')).toBeHidden();
});

test("a site's stylesheet wins over ours", async ({ page }) => {
  await page.goto(server.url);
  await expect(page.locator('.thread-row h2 a').first()).toHaveCSS('color', 'rgb(120, 0, 90)');
  await expect(page.locator('.thread-row h2').first()).toHaveCSS('font-size', '30px');
});

test('the keyboard reaches the content first, and the other communities', async ({ page }) => {
  await page.goto(server.url);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused();
  await page.getByRole('button', { name: 'Communities' }).press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Teapots' })).toBeFocused();
});

test('dates are relative to the moment of reading, and move on with it', async ({ page }) => {
  await page.clock.install({ time: new Date('2024-03-02T10:20:00Z') });
  await page.goto(`${server.url}posts/kettle/`);
  const asked = page.locator('.activity time').first();
  await expect(asked).toHaveText('5 minutes ago');
  await page.clock.fastForward('03:00:00');
  await expect(asked).toHaveText('3 hours ago');
});

test('answers can be ordered by age or activity, and the URL keeps the order', async ({ page }) => {
  const order = () =>
    page.locator('.answers article').evaluateAll((all) => all.map(({ id }) => id.split('-')[2]));
  await page.goto(`${server.url}posts/kettle/`);
  await page.getByRole('button', { name: 'Age' }).click();
  expect(await order()).toEqual(['new', 'best', 'old']);
  await page.getByRole('button', { name: 'Activity' }).click();
  await page.reload();
  expect(await order()).toEqual(['old', 'new', 'best']);
  await page.getByRole('button', { name: 'Score' }).click();
  expect(await order()).toEqual(['best', 'old', 'new']);
});

test('a link to a comment unfolds its thread', async ({ page }) => {
  await page.goto(`${server.url}posts/talk/#comment-talk-1-7`);
  await expect(page.getByText('Reply 7.')).toBeInViewport();
  await page.goto(`${server.url}posts/kettle/#comment-kettle-2-2`);
  await expect(page.getByText('Mine too.')).toBeVisible();
  await expect(page.getByText('steel')).toBeHidden();
  await page.goto(`${server.url}posts/kettle/#comment-kettle-1-1`);
  await expect(page.getByText('steel')).toBeVisible();
});

test('a permalink is copied', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${server.url}posts/kettle/`);
  await page.locator('#answer-kettle-old').getByText('Permalink').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${server.url}posts/kettle/#answer-kettle-old`,
  );
});

test('the tag index is filtered by name or synonym', async ({ page }) => {
  await page.goto(`${server.url}tags/`);
  await page.getByLabel('Filter tags').fill('H2');
  await expect(page.locator('.cards .tag:visible')).toHaveText(['water']);
});

test('on paper the frame goes and the comments unfold', async ({ page }) => {
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await page.goto(`${server.url}posts/talk/`);
  await expect(page.locator('.sidebar')).toBeHidden();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect(await page.getByText('Reply 7.').evaluate((comment) => comment.checkVisibility())).toBe(
    true,
  );
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test('a reader sorts a list, opens a thread and its comments, and sees no dead button', async ({
    page,
  }) => {
    await page.goto(server.url);
    await page.getByRole('link', { name: 'Score', exact: true }).click();
    await page.locator('[data-thread="kettle"] h2 a').click();
    await page.getByText('Which kettle?').click();
    await expect(page.getByText('steel')).toBeVisible();
    await expect(page.locator('main button:visible')).toHaveCount(0);
  });

  test('the best comments show in time order, and one click puts the rest between them', async ({
    page,
  }) => {
    const fromTheTop = () =>
      page.getByText(/^Reply \d/).evaluateAll((all) =>
        all
          .filter((reply) => reply.checkVisibility())
          .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
          .map((reply) => reply.textContent.replace(/\D/g, ''))
          .join(''),
      );
    await page.goto(`${server.url}posts/talk/`);
    expect(await fromTheTop()).toBe('12468');
    await page.getByText('3 more comments').click();
    expect(await fromTheTop()).toBe('12345678');
  });
});

test('what was posted since the last visit is new until it is marked as read', async ({ page }) => {
  await page.goto(server.url, { waitUntil: 'networkidle' });
  await expect(page.locator('.news-link')).not.toHaveAttribute('data-unread');
  writeFiles({ 'content/posts/fresh.md': post({ title: 'Fresh', created: '2025-01-01' }) }, site);
  succeed(['build', site, '--out', out, ...flags]);
  await page.reload();
  await page.locator('.news-link[data-unread="1"]').click();
  await expect(page.locator('[data-news="unread"] a')).toHaveText(['Fresh']);
  await page.getByRole('button', { name: 'Mark all as read' }).click();
  await page.reload();
  await expect(page.getByText('Nothing is new since your last visit.')).toBeVisible();
});
