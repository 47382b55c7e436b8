import { type Browser, expect, firefox, type Page, test } from '@playwright/test';
import { files } from '../history/site.ts';
import { optionalProgram } from '../support/programs.ts';
import { buildAndServe, type Server, writeFiles } from '../support/sites.ts';

const executablePath = optionalProgram('firefox-esr', 'firefox');
test.skip(!executablePath, 'Firefox is not installed');
test.describe.configure({ mode: 'serial' });

let server: Server;
let browser: Browser;
let page: Page;
const errors: string[] = [];

test.beforeAll(async () => {
  const widget = '---\ntitle: Leap years\n---\n\n```widget leap-year\nyear: 1900\n```\n';
  server = await buildAndServe(writeFiles({ ...files, 'content/posts/leap.md': widget }));
  browser = await firefox.launch({
    // The channel for a stock Firefox, which is driven through WebDriver BiDi.
    channel: 'moz-firefox',
    executablePath,
    args: [],
    // Its own services then reach no other host.
    firefoxUserPrefs: { 'network.dns.forceResolve': '127.0.0.1' },
  });
  // A stock Firefox cannot emulate these.
  page = await browser.newPage({
    colorScheme: null,
    reducedMotion: null,
    forcedColors: null,
    contrast: null,
  });
  page.on('pageerror', (error) => errors.push(error.message));
});
test.afterEach(() => expect(errors).toEqual([]));
test.afterAll(async () => {
  await browser?.close();
  server?.stop();
});

test('in Firefox, a reader searches and reads the thread found', async () => {
  await page.goto(server.url);
  await page.locator('[name="search"]').fill('kettle');
  await page.keyboard.press('Enter');
  await page.locator('[data-result] a[href*="/posts/kettle/"]').first().click();
  await expect(page.locator('h1')).toContainText('kettle');
  await expect(page.locator('[data-post-body]').first()).toBeVisible();
});

test('in Firefox, each view of a diff opens', async () => {
  await page.goto(`${server.url}posts/kettle/history/`);
  for (const [view, mark] of [
    ['Side by side', '.diff-pair ins'],
    ['Rendered', '[data-rendered-diff] ins'],
    ['Inline', '[data-diff="body"] ins'],
  ]) {
    await page.getByRole('button', { name: view, exact: true }).click();
    await expect(page.locator(`[data-revision="2"] ${mark}`).first()).toBeVisible();
  }
  await page.goto(`${server.url}posts/kettle/history/?blame`);
  await expect(page.locator('.blame-row').first()).toBeVisible();
});

test('in Firefox, a widget answers as the reader types', async () => {
  await page.goto(`${server.url}posts/leap/`);
  await page.getByLabel('Year').fill('2000');
  await expect(page.locator('.widget-summary')).toContainText('2000');
});
