import { expect } from '../support/browser.ts';
import { box, postsUrl, searchUrl, shownIds, status, test } from './page.ts';

const downloads = [
  ...['pagefind.js', 'wasm.', '.pf_meta', '.pf_index', '/words/'].map((part) => ({
    part,
    urlOf: postsUrl,
  })),
  ...['manifest.json', 'data/threads/', 'data/posts/'].map((part) => ({ part, urlOf: searchUrl })),
];

for (const { part, urlOf } of downloads) {
  test(`a failed download of ${part} is reported, and can be retried`, async ({ page, site }) => {
    const matches = (url: URL) => url.pathname.includes(part);
    await page.route(matches, (route) => route.abort());
    await page.goto(urlOf(site, 'viper'));
    await expect(page.getByRole('alert')).toContainText('could not be downloaded');
    await expect(status(page)).toHaveText('');
    await page.unroute(matches);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect.poll(shownIds(page)).toEqual(['bites']);
    await expect(page.getByText('could not be downloaded')).toBeHidden();
  });
}

test('a slow earlier query never overwrites a later one', async ({ page, site }) => {
  const held = Promise.withResolvers();
  await page.route('**/tables/closed-*', (route) => held.promise.then(() => route.continue()));
  const asked = page.waitForRequest('**/tables/closed-*');
  // The later query reads all the cards that the earlier one needs, which then ends at once.
  await page.goto(searchUrl(site, 'status:closed'));
  const request = await asked;
  await box(page).fill('category:meta');
  await expect.poll(shownIds(page)).toEqual(['palms', 'rules']);
  held.resolve(null);
  await (await request.response())?.finished();
  await page.evaluate(() => new Promise((done) => setTimeout(done, 300)));
  expect(await shownIds(page)()).toEqual(['palms', 'rules']);
});
