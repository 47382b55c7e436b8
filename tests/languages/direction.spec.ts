import type { Locator } from '@playwright/test';
import { sourcesOf } from '../history/page.ts';
import { test as base, expect } from '../support/browser.ts';
import { buildAndServe, writeFiles } from '../support/sites.ts';
import { mixedSite, texts } from './sites.ts';

const test = base.extend<object, { siteUrls: Record<string, string> }>({
  siteUrls: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const en = await buildAndServe(writeFiles(mixedSite('en')));
      const ar = await buildAndServe(writeFiles(mixedSite('ar')));
      await use({ en: en.url, ar: ar.url });
      en.stop();
      ar.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

/** Whether the last character of `part` is drawn to the right of its first, or to the left. */
function drawn(locator: Locator, part: string): Promise<string> {
  return locator.first().evaluate((element, part) => {
    const leftOf = (index: number): number => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      let node = walker.nextNode() as Text;
      for (; index >= node.length; node = walker.nextNode() as Text) index -= node.length;
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return range.getBoundingClientRect().left;
    };
    const start = element.textContent.indexOf(part);
    if (start < 0) return 'missing';
    return leftOf(start) < leftOf(start + part.length - 1) ? 'ltr' : 'rtl';
  }, part);
}

async function expectDrawn(locator: Locator, ltr: string[], rtl: string[] = []) {
  for (const part of ltr) expect(await drawn(locator, part), part).toBe('ltr');
  for (const part of rtl) expect(await drawn(locator, part), part).toBe('rtl');
}

for (const [site, id] of [
  ['en', 'he'],
  ['ar', 'ar'],
] as const) {
  const own = texts[id];
  const latinFirst = own.latinFirst.slice(0, 11);

  test.describe(`${id} on a site in ${site}`, () => {
    test.use({ baseURL: ({ siteUrls }, use) => use(siteUrls[site]) });

    test('a thread draws each text in its own direction', async ({ page }) => {
      await page.goto(`posts/${id}/`);
      await expectDrawn(page.locator('h1'), ['C++'], [own.title.slice(0, 16)]);
      const ltr = ['run --fast()', 'main()', '--force', '.NET', 'here.', 'f(1);'];
      await expectDrawn(page.locator('[data-post-body]'), ltr, [
        latinFirst,
        own.items[0],
        own.quote,
      ]);
      await expectDrawn(page.locator('.tags'), ['c++', '.net']);
      await expectDrawn(page.locator('.comment'), ['foo()', 'bar()'], [own.comment.slice(-11)]);
      await expectDrawn(page.locator('.comment').last(), ['first!']);
      await expect(page.getByRole('combobox')).toHaveCSS(
        'direction',
        site === 'en' ? 'ltr' : 'rtl',
      );
    });

    test('so does a diff, which still holds its source', async ({ page }) => {
      await page.goto(`posts/${id}/history/`);
      const terms = ['`run --fast()`', 'main()', '.NET', '$x - 1 = y$'];
      await expectDrawn(page.locator('[data-revision="2"] [data-diff="body"]'), terms, [
        latinFirst,
      ]);
      expect(JSON.stringify(await sourcesOf(page.locator('[data-revision="2"]')))).toContain(
        own.edited,
      );
      await page.getByText(site === 'en' ? 'Rendered' : 'منسّق', { exact: true }).click();
      await expectDrawn(page.locator('[data-rendered-diff]'), ['main()'], [latinFirst]);
    });

    test('so do a list and a search', async ({ page }) => {
      for (const [path, rows] of [
        ['', '.thread-row'],
        ['posts/search/?search=Docker', '[data-thread-result]'],
      ] as const) {
        await page.goto(path);
        const row = page.locator(rows, { hasText: own.title });
        await expectDrawn(row, ['C++', 'main()', '.net'], [own.title.slice(0, 16)]);
        await expectDrawn(page.locator(rows, { hasText: 'Why does' }), ['fail?', 'Docker!']);
      }
    });

    test('the meter of votes starts where the page does, with the upvotes', async ({ page }) => {
      await page.goto(`posts/${id}/`);
      const meter = page.locator('.score').first();
      await expectDrawn(meter, ['+0', '−0']);
      const [up, down] = await meter
        .locator('b')
        .evaluateAll((numbers) => numbers.map((number) => number.getBoundingClientRect().x));
      expect(up < down).toBe(site === 'en');
      await expect(meter.locator('i')).toHaveCSS('direction', site === 'en' ? 'ltr' : 'rtl');
    });

    test('nothing is wider than a phone', async ({ page }) => {
      await page.setViewportSize({ width: 360, height: 700 });
      for (const path of ['', `posts/${id}/`, `posts/${id}/history/`]) {
        await page.goto(path);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      }
    });

    test("a post's language sets its lang, direction and hyphenation", async ({ page }) => {
      await page.goto('posts/de/');
      for (const element of [page.locator('h1'), page.locator('[data-post-body]')]) {
        await expect(element).toHaveAttribute('lang', 'de');
        await expect(element).toHaveCSS('direction', 'ltr');
        await expect(element).toHaveCSS('hyphens', 'auto');
      }
      await page.goto('posts/en/');
      await expect(page.locator('[data-post-body]')).toHaveCSS('hyphens', 'manual');
    });
  });
}
