import { expect } from '../support/browser.ts';
import { searchUrl, shownIds, test } from './page.ts';

const box = (page) => page.getByRole('combobox', { name: 'Search' });

test('nothing of search loads before the box is used', async ({ page, site }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const ofSearch = () =>
    requests.filter((url) => /pagefind|search-data|suggestions|similar/.test(url));
  await page.goto(`${site}posts/42/`, { waitUntil: 'networkidle' });
  expect(ofSearch()).toEqual([]);
  await box(page).fill('tag:');
  await expect.poll(ofSearch).not.toEqual([]);
});

test('a slash focuses the box, which shows hints that lead to the help', async ({ page, site }) => {
  await page.goto(site);
  await expect(page.getByText('created:<1w')).toBeHidden();
  await page.keyboard.press('/');
  await expect(box(page)).toBeFocused();
  await expect(box(page)).toHaveValue('');
  await expect(page.getByText('created:<1w')).toBeVisible();
  await expect(page.getByText('created less than a week ago')).toBeVisible();
  await page.getByRole('search').getByRole('link', { name: 'Search help' }).click();
  await page.getByRole('link', { name: 'isaccepted:yes' }).click();
  await expect.poll(shownIds(page)).toEqual(['42-no']);
});

test('a slash typed in a field stays there', async ({ page, site }) => {
  await page.goto(site);
  await box(page).pressSequentially('a/b');
  await expect(box(page)).toHaveValue('a/b');
});

test('qualifiers, tags and users are completed by keyboard and by mouse', async ({
  page,
  site,
}) => {
  const options = page.getByRole('listbox').getByRole('option');
  await page.goto(site);
  await box(page).pressSequentially('oil -ta');
  await expect(options).toHaveText(['tag:']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.type('kit');
  await expect(options).toHaveText(['tag:kitchen']);
  await page.keyboard.press('ArrowUp');
  await expect(box(page)).toHaveAttribute(
    'aria-activedescendant',
    String(await options.getAttribute('id')),
  );
  await page.keyboard.press('Enter');
  await page.keyboard.type('user:sample');
  await options.filter({ hasText: 'Sample Answerer' }).click();
  await expect(box(page)).toHaveValue('oil -tag:kitchen user:sample-answerer ');
  await page.keyboard.press('Enter');
  await expect.poll(shownIds(page)).toEqual(['42-no']);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the box is a form, and the page says what it needs', async ({ page, site }) => {
    await page.goto(site);
    await box(page).fill('snake oil');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(searchUrl(site, 'snake oil'));
    await expect(page.getByRole('link', { name: 'Browse the tags' })).toBeVisible();
  });
});
