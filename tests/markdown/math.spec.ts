import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/browser.ts';
import { buildAndServe, type Server, writeFiles } from '../support/sites.ts';
import { checkGeometry, files, measurer, selectorOf } from './math-site.ts';

// Closed, so that its title is not among the top threads of every page.
const titled = String.raw`---
title: Why is $\frac{1}{2}$ a kettle?
closed: { reason: off-topic }
---
Take $\newcommand{\half}{\frac12} y^2 + 3$ here.`;

const commented = String.raw`---
title: Commented
comments:
  - body: Far $\kern-90em\rule{20em}{20em}$ and wide $\left(${'x + '.repeat(60)}x\right)$
---
Words.`;

let server: Server;

test.beforeAll(async () => {
  const site = writeFiles({
    ...files,
    'content/posts/titled/question.md': titled,
    'content/posts/titled/question.history/1.md': titled.replace('y^2', 'y^5'),
    'content/posts/commented/question.md': commented,
  });
  server = await buildAndServe(site, ['--base', '/qa/']);
});
test.afterAll(() => server.stop());

test('without a script, formulas have their shapes', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${server.url}posts/shapes/`, { waitUntil: 'networkidle' });
  await checkGeometry(page, expect);
  await page.close();
});

test('on a phone, a long formula scrolls within its post, clear of its tag', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(`${server.url}posts/shapes/`);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const { box } = measurer(page);
  const [long, inline] = [selectorOf('long'), selectorOf('longInline')];
  expect((await box(long, '.katex-tag')).left).toBeGreaterThanOrEqual(
    (await box(long, '39')).right,
  );
  for (const scroller of [`${long} .formula`, inline]) {
    expect((await box(scroller, 'x')).left).toBeGreaterThan(0);
    await page.locator(scroller).evaluate((node) => node.scrollTo(1e5, 0));
    expect((await box(scroller, '39')).right).toBeLessThan(360);
  }
});

test('a comment’s formula has its styles, and stays within the comment', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(`${server.url}posts/commented/`);
  expect((await page.locator('.katex-mathml').first().boundingBox()).width).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('colours can be read in the dark, and screen readers get MathML', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`${server.url}posts/shapes/`);
  const colours = page.locator(selectorOf('colours'));
  await expect(colours.locator('.katex-html').getByText('k')).toHaveCSS('color', /^oklch\(0\.75/);
  await expect(colours.locator('.colorbox')).toHaveCSS('background-color', /^oklch\(0\.38/);
  await expect(colours.locator('math')).toHaveCount(1);
  const { violations } = await new AxeBuilder({ page }).include('[data-post-body]').analyze();
  expect(violations).toEqual([]);
});

test('a copied formula is its TeX', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${server.url}posts/shapes/`);
  await page.locator(selectorOf('sentence')).selectText();
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('So $a < b$ holds.');
});

test('a title is typeset in its thread, a list and results, and plain elsewhere', async ({
  page,
}) => {
  for (const path of ['posts/titled/', '', 'posts/search/?search=kettle']) {
    await page.goto(server.url + path);
    const { box } = measurer(page);
    const title = 'main :is(h1, h2)';
    await expect
      .poll(async () => (await box(title, '2'))?.top - (await box(title, '1'))?.top)
      .toBeGreaterThan(5);
    if (path === 'posts/titled/') await expect(page).toHaveTitle(/^Why is 1\/2 a kettle\?/);
    if (path === '') {
      await expect(page.locator('[data-thread="titled"] .excerpt .formula')).toHaveCount(1);
    }
  }
  const feed = await (await page.request.get(`${server.url}feed.xml`)).text();
  expect(feed).toContain('<title>Why is 1/2 a kettle?</title>');
  expect(feed).toContain('MathML');
  expect(feed).not.toContain('katex-html');
});

test('a rendered diff marks a changed formula whole', async ({ page }) => {
  await page.goto(`${server.url}posts/titled/history/`);
  await page.getByText('Rendered', { exact: true }).click();
  const { box } = measurer(page);
  const [removed, added] = ['del', 'ins'].map((mark) => `[data-rendered-diff] ${mark} > .formula`);
  await expect(page.locator(added)).toBeVisible();
  expect((await box(removed, '5')).top).toBeLessThan((await box(removed, 'y')).top);
  expect((await box(added, 'y')).left).toBeGreaterThan((await box(removed, '3')).right);
});

test('a page without math loads nothing for it', async ({ page }) => {
  const loaded: Promise<string>[] = [];
  page.on('response', (response) => loaded.push(response.text()));
  await page.goto(`${server.url}posts/plain/`, { waitUntil: 'networkidle' });
  await expect(page.locator('[data-post-body]')).toHaveText('It costs $5 or $10.');
  expect(
    (await Promise.all(loaded)).filter((text) => /katex|\.formula\b|formulas\.css/i.test(text)),
  ).toEqual([]);
});
