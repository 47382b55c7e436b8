import AxeBuilder from '@axe-core/playwright';
import { expect } from '../support/browser.ts';
import { box, markup, postsUrl, searchUrl, shownIds, status, test } from './page.ts';

test('results come as one types, and the keys lead to an answer', async ({ page, site }) => {
  await page.goto(`${site}posts/search/?view=posts`);
  await box(page).pressSequentially('bottles');
  await expect(status(page)).toHaveText('2 results');
  const answer = page.locator('[data-result="42-no"]');
  await expect(answer.locator('mark')).toHaveText(['bottle']);
  await expect(answer).toContainText(/Does snake oil work\?.*Answer.*score 0\.79.*snake.*remedies/);
  for (const key of ['ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await expect(box(page)).toBeFocused();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL(`${site}posts/42/#answer-42-no`);
  await page.goBack();
  await expect(box(page)).toHaveValue('bottles');
  await expect.poll(shownIds(page)).toEqual(['42', '42-no']);
});

test('the URL holds query, order and page, and Back undoes each', async ({ page, site }) => {
  const results = page.locator('[data-result]');
  await page.goto(searchUrl(site, 'viper'));
  await box(page).fill('pract');
  await expect(status(page)).toHaveText('0 results');
  await box(page).fill('practice');
  await expect(status(page)).toHaveText('25 results');
  await page.getByRole('button', { name: 'Age' }).click();
  await expect(results.first()).toHaveAttribute('data-result', 'drill-24');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page).toHaveURL(`${searchUrl(site, 'practice')}&sort=age&page=2`);
  await page.reload();
  await expect.poll(shownIds(page)).toEqual([4, 3, 2, 1, 0].map((n) => `drill-${n}`));
  await page.goBack();
  await expect(results).toHaveCount(20);
  await page.goBack();
  await expect(page.getByRole('button', { name: 'Relevance', pressed: true })).toBeVisible();
  await page.goBack();
  await expect(box(page)).toHaveValue('viper');
  await expect.poll(shownIds(page)).toEqual(['bites']);
});

test('a page past the last shows the last', async ({ page, site }) => {
  await page.goto(`${searchUrl(site, 'practice')}&page=9&sort=nonsense`);
  await expect(page.getByText('Page 2 of 2')).toBeVisible();
});

test('the filter panel writes into the query, and follows it', async ({ page, site }) => {
  await page.goto(searchUrl(site, 'is:question'));
  await page.getByRole('button', { name: 'Unanswered' }).click();
  await page.getByRole('button', { name: 'Positive' }).click();
  await expect(box(page)).toHaveValue('is:question answers:0 score:>0.5');
  await expect.poll(shownIds(page)).toEqual(['palms']);
  await page.getByRole('button', { name: 'Positive', pressed: true }).click();
  await page.getByText('Filters').click();
  await page.getByLabel('Exclude tags').fill('kitchen, remedies');
  await page.keyboard.press('Enter');
  await page.getByLabel('Status').selectOption('open');
  await expect(box(page)).toHaveValue(
    'is:question answers:0 -tag:kitchen -tag:remedies status:open',
  );
  await expect.poll(shownIds(page)).toEqual(['bites']);
  await box(page).fill('tag:snake source:imported');
  await expect(page.getByLabel('Include tags')).toHaveValue('snake');
  await expect(page.getByLabel('Source')).toHaveValue('imported');
  await expect(page.getByLabel('Status')).toHaveValue('');
});

test('a notice offers the mended query', async ({ page, site }) => {
  await page.goto(searchUrl(site, 'oil score:5'));
  await expect(page.getByText('scores run from 0 to 1')).toBeVisible();
  await page.getByRole('link', { name: 'votes:5' }).click();
  await expect(box(page)).toHaveValue('oil votes:5');
  await expect.poll(shownIds(page)).toEqual(['42-no']);
});

for (const [view, urlOf] of Object.entries({ threads: searchUrl, posts: postsUrl })) {
  test(`users’ text stays text in ${view} and notices`, async ({ page, site }) => {
    await page.goto(urlOf(site, `onerror OR tag:"${markup}"`));
    const result = page.locator('.search-results > li');
    await expect(result.getByRole('heading')).toHaveText(`Trap code ${markup}`);
    await expect(result.locator('code')).toHaveText(['code']);
    await expect(result.locator('p')).toContainText(markup);
    await expect(result.locator('.tag')).toHaveText('<i>trap');
    await expect(page.getByText(`no tag “${markup}”`)).toBeVisible();
    await expect(page.locator('.search-page :is(img, i)')).toHaveCount(0);
  });
}

test('a thread shows its state, its passages and the words that it lacks', async ({
  page,
  site,
}) => {
  await page.goto(`${site}posts/search/?q=pedlar+mineral+apothecary+viper`);
  const thread = page.locator('[data-thread-result]').first();
  await expect(thread).toHaveAttribute('data-thread-result', '42');
  await expect(thread).toContainText(
    /Does snake oil work\?2 answers, one acceptedscore 0\.75.*remedies/,
  );
  await expect(thread.locator('mark')).toHaveText(['pedlar', 'mineral', 'apothecary']);
  await expect(thread.getByText('Missing')).toHaveText('Missing: viper');
  await expect(page.locator('[data-thread-result="bites"]')).toContainText('Unanswered');
  await thread.locator('[data-result="42-yes"]').getByRole('link', { name: 'Comment' }).click();
  await expect(page.locator(':target')).toContainText('Ask an apothecary.');
});

test('posts are one click away, and are what qualifiers alone list', async ({ page, site }) => {
  const current = page.locator('.search-views [aria-current]');
  await page.goto(searchUrl(site, 'bottle'));
  await expect(status(page)).toHaveText('1 result');
  await page.getByRole('link', { name: 'Posts', exact: true }).click();
  await expect(page).toHaveURL(postsUrl(site, 'bottle'));
  await expect(status(page)).toHaveText('2 results');
  await page.goBack();
  await expect(current).toHaveText('Threads');
  await box(page).fill('is:answer');
  await expect(current).toHaveText('Posts');
  await expect.poll(shownIds(page)).toEqual(['42-no', '42-yes']);
  await expect(page.locator('[data-thread-result]')).toHaveCount(0);
});

test('a typo finds the threads for the nearest spelling, unless one insists', async ({
  page,
  site,
}) => {
  await page.goto(searchUrl(site, 'vipre'));
  await expect.poll(shownIds(page)).toEqual(['bites']);
  await expect(page.getByText('these are the threads for “viper”')).toBeVisible();
  await page.getByRole('link', { name: '+vipre' }).click();
  await expect(status(page)).toHaveText('0 results');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the pages are accessible and fit a phone, in ${colorScheme}`, async ({ page, site }) => {
    const check = async () => {
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    };
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 700 });
    await page.goto(searchUrl(site, 'trapdoor OR practice OR score:5'));
    await expect(status(page)).toHaveText('26 results');
    await page.getByText('Filters').click();
    await check();
    await page.goto(`${site}help/search/`);
    await box(page).focus();
    await check();
    await box(page).fill('user:');
    await expect(page.getByRole('listbox')).toBeVisible();
    await page.keyboard.press('ArrowDown');
    await check();
  });
}

test('a result’s title and text have the language of their post', async ({ page, site }) => {
  for (const url of [searchUrl, postsUrl]) {
    await page.goto(url(site, 'trapdoor'));
    await expect(page.locator('.search-page [lang="en-GB"]')).toHaveText([/^Trap /, /^Trapdoor/]);
  }
});
