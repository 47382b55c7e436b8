// Playwright drives only its own build of Firefox. Puppeteer drives the one that readers have.
import { type Browser, launch, type Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { files } from '../history/site.ts';
import { optionalProgram } from '../support/programs.ts';
import { buildAndServe, type Server, writeFiles } from '../support/sites.ts';

const executablePath = optionalProgram('firefox-esr', 'firefox');

describe.skipIf(!executablePath)('in Firefox', () => {
  let server: Server;
  let browser: Browser;
  let page: Page;
  const errors: unknown[] = [];

  /** Waits until the first match can be seen. */
  const shownText = async (selector: string) =>
    (await page.waitForSelector(selector, { visible: true })).evaluate((node) => node.textContent);

  beforeAll(async () => {
    const widget = '---\ntitle: Leap years\n---\n\n```widget leap-year\nyear: 1900\n```\n';
    server = await buildAndServe(writeFiles({ ...files, 'content/posts/leap.md': widget }));
    // With this, Firefox's own services reach no other host.
    const extraPrefsFirefox = { 'network.dns.forceResolve': '127.0.0.1' };
    browser = await launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox,
      timeout: 120_000,
    });
    page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    page.on('pageerror', (error) => errors.push(error));
  });
  afterEach(() => expect(errors).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    server?.stop();
  });

  test('a reader searches, and reads the thread found', async () => {
    await page.goto(server.url);
    await page.type('[name="search"]', 'kettle');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    const result = await page.waitForSelector('[data-thread-result="kettle"] a');
    await Promise.all([page.waitForNavigation(), result.click()]);
    expect(await shownText('h1')).toContain('kettle');
    expect(await shownText('[data-post-body]')).toContain('kettle');
  });

  test.each([
    ['Side by side', '.diff-pair ins'],
    ['Rendered', '[data-rendered-diff] p > ins'],
    ['Inline', '[data-diff="body"] ins'],
  ])('the view "%s" of a diff opens', async (view, mark) => {
    await page.goto(`${server.url}posts/kettle/history/`);
    await page.locator(`button::-p-text(${view})`).click();
    expect(await shownText(`[data-revision="2"] ${mark}`)).toMatch(/\w/);
    expect(await shownText('button[aria-pressed="true"]:not(.theme-switch)')).toContain(view);
  });

  test('blame opens', async () => {
    await page.goto(`${server.url}posts/kettle/history/?blame`);
    expect(await shownText('.blame-row')).toMatch(/\w/);
  });

  test('a widget answers as the reader types', async () => {
    await page.goto(`${server.url}posts/leap/`);
    await page.waitForSelector('[data-post-body] :defined input');
    await page.locator('[data-post-body] input').fill('2000');
    await expect.poll(() => shownText('.widget-summary'), { timeout: 15_000 }).toContain('2000');
  });
});
