import { gzipSync } from 'node:zlib';
import { expect, sourcesOf, test } from './page.ts';
import { longBodies } from './site.ts';

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a long history has each revision on one of its pages, and none is heavy', async ({
    page,
  }) => {
    const numbers = [];
    await page.goto('posts/long/history/');
    for (const next = page.locator('[rel="next"]'); ; await next.click()) {
      expect(gzipSync(await page.content()).length).toBeLessThan(300_000);
      for (const revision of await page.locator('[data-revision]').all()) {
        numbers.push(Number(await revision.getAttribute('id')));
      }
      if ((await next.count()) === 0) break;
    }
    expect(numbers).toEqual([8, 7, 6, 5, 4, 3, 2, 1]);
    await expect(page).toHaveURL(/\/qa\/posts\/long\/history\/page\/\d\/$/);
  });

  test('a link to an older revision finds the way to its page', async ({ page }) => {
    await page.goto('posts/long/history/#2');
    await page.locator(':target').getByRole('link', { name: '#2' }).click();
    await expect(page.locator(':target')).toHaveAttribute('data-revision', '2');
  });
});

test('a link to an older revision opens its page, in the view that it names', async ({ page }) => {
  await page.goto('posts/long/history/?view=rendered#2');
  await expect(page.locator('[data-revision="2"] h2')).toBeInViewport();
  await expect(page.locator('[data-revision="2"] [data-rendered-diff] ins')).toHaveText('Mended');
});

test('revisions on different pages are compared, in every view', async ({ page }) => {
  await page.goto('posts/long/history/?from=1&to=8');
  const comparison = page.locator('[data-comparison]');
  expect(await sourcesOf(comparison)).toEqual([longBodies[0], longBodies[7]]);
  await page.getByRole('button', { name: 'Rendered' }).click();
  await expect(comparison.locator('[data-rendered-diff] ins')).toHaveCount(7);
  await expect(
    page.locator('[data-revision]').last().locator('[data-rendered-diff]'),
  ).toBeVisible();
});

test('a page that cannot be fetched is reported', async ({ page }) => {
  await page.route('**/history/page/**', (route) => route.abort());
  await page.goto('posts/long/history/?from=1&to=8');
  await expect(page.locator('.history-tools output')).toContainText('could not be loaded');
});

test('blame covers all pages, from any of them', async ({ page }) => {
  await page.goto('posts/long/history/page/2/');
  await page.getByRole('button', { name: 'Blame' }).click();
  await expect(page.locator('.blame-row > header')).toHaveText(
    [2, 3, 4, 5, 6, 7, 8, 1].map((number) => new RegExp(`^#${number}\\s+editor-${number}`)),
  );
  await page.locator('.blame-row').getByRole('link', { name: '#2' }).click();
  await expect(page.locator('[data-revision="2"] h2')).toBeInViewport();
});
