import { expect, test } from './page.ts';

test('two unrelated revisions of 100 kB are compared by line, in every view', async ({ page }) => {
  await page.goto('posts/unrelated/history/');
  const second = page.locator('[data-revision="2"]');
  await expect(second).toContainText('whole lines are marked');
  await page.getByRole('button', { name: 'Side by side' }).click();
  await expect(second.locator('.diff-pair').first()).toBeVisible();
  await page.getByRole('button', { name: 'Rendered' }).click();
  await expect(second.locator('[data-rendered-diff] ins').first()).toBeVisible();
});

test('a post with 300 revisions can be linked into, redrawn, compared and blamed', async ({
  page,
}) => {
  await page.goto('posts/busy/history/#150');
  await expect(page.locator('[data-revision]')).toHaveCount(300);
  await expect(page.locator('[data-revision="150"] h2')).toBeInViewport();
  await page.getByRole('button', { name: 'Rendered' }).click();
  await expect(page.locator('[data-rendered-diff]')).toHaveCount(299);
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(page.locator('[data-comparison] [data-rendered-diff] ins')).toHaveText('300');
  await page.getByRole('button', { name: 'Blame' }).click();
  await expect(page.locator('.blame-row > header > a')).toHaveText(['#1', '#300']);
});
