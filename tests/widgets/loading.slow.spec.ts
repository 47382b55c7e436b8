import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '../support/browser.ts';
import {
  liveBlock,
  openWidget,
  removeTemporal,
  sampleSite,
  watchScripts,
  widgetNames,
} from './sample-site.ts';

const site = sampleSite();

async function untilAllLive(page: Page) {
  await expect(page.locator('.responsa-widget:defined')).toHaveCount(widgetNames.length);
  await expect(page.locator('responsa-live-code:defined')).toHaveCount(1);
}

test('a page loads the code and styles of its own widgets only', async ({ page }) => {
  const scripts = watchScripts(page);
  await page.goto(site.post('plain'), { waitUntil: 'networkidle' });
  expect(await scripts.text()).not.toMatch(/responsa-widget|responsa-live-code|ThaiBuddhist/);
  const styles = await page.evaluate(() =>
    [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map((rule) => rule.cssText)),
  );
  expect(styles.join()).not.toMatch(/widget-controls|live-code-bar/);

  await openWidget(page, site.post('leap-year'));
  expect(await scripts.text()).toContain('data-verdict');
  expect(await scripts.text()).toContain('ThaiBuddhist');
  expect(await scripts.text()).not.toMatch(/widget-month|Days to add|responsa-live-code/);
});

for (const native of [true, false]) {
  test(`the polyfill is ${native ? 'not loaded where Temporal is native' : 'loaded where Temporal is missing'}`, async ({
    page,
  }) => {
    if (!native) await removeTemporal(page);
    const scripts = watchScripts(page);
    const { field, row } = await openWidget(page, site.post('convert'));
    await field('Year').fill('2024');
    await expect(row('Hijrah-umalqura')).toContainText('AH 1445-10-22');
    expect(await page.evaluate(() => 'Temporal' in globalThis)).toBe(native);
    expect(await scripts.havePolyfill()).toBe(!native);
  });
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('widgets show their first values, and no control pretends to work', async ({ page }) => {
    await page.goto(site.post('all'));
    await expect(page.locator('.widget-summary:visible')).toHaveCount(widgetNames.length);
    await expect(page.getByText('2000 is divisible by 400.', { exact: true })).toBeVisible();
    await expect(page.locator('.responsa-widget :is(input, select, button):enabled')).toHaveCount(
      0,
    );
    await expect(page.locator('responsa-live-code pre')).toContainText('dateEpochDay');
    await expect(liveBlock(page).button('Run')).toHaveCount(0);
  });
});

test('a feed holds the first values', async ({ page }) => {
  await page.goto(site.at(''));
  const feed = await page.locator('link[type="application/atom+xml"]').first().getAttribute('href');
  const response = await page.request.get(
    new URL(new URL(feed ?? '', page.url()).pathname, page.url()).href,
  );
  expect(await response.text()).toContain('2000 is divisible by 400.');
});

for (const width of [360, 1200]) {
  test(`nothing moves when widgets come alive, or sticks out, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    const scriptsMayLoad = Promise.withResolvers<undefined>();
    await page.route('**/*.js', (route) => scriptsMayLoad.promise.then(() => route.continue()));
    await page.goto(site.post('all'), { waitUntil: 'commit' });
    await page.getByText('The end.').waitFor();
    await page.waitForFunction(
      () =>
        getComputedStyle(document.querySelector('.prose pre') ?? document.body).overflowX ===
        'auto',
    );
    const boxes = () =>
      page.locator('[data-post-body]').evaluate((body) => {
        const origin = body.getBoundingClientRect();
        return [...body.querySelectorAll(':scope > *, input, select, td, pre')].map((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return [
            element.localName,
            ...[x - origin.x, y - origin.y, width, height].map(Math.round),
          ];
        });
      });
    const before = await boxes();
    scriptsMayLoad.resolve(undefined);
    await untilAllLive(page);
    expect(await boxes()).toEqual(before);
    const tooWide = await page
      .locator('html, .responsa-widget')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
    expect(tooWide).toBe(0);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`widgets, their messages and live code pass axe in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(site.post('all'));
    await untilAllLive(page);
    const violations = async () =>
      (await new AxeBuilder({ page }).include('[data-post-body]').analyze()).violations;
    expect(await violations()).toEqual([]);

    await page.locator('[name=year]').first().fill('x');
    await liveBlock(page).run('console.warn(1); throw new Error("no")');
    await expect(liveBlock(page).lines).toHaveCount(2);
    expect(await violations()).toEqual([]);
  });
}
