import { expect, test } from './page.ts';

test('changes that leave the words alone show on the screen', async ({ page }) => {
  await page.goto('posts/details/history/?view=rendered');
  const diff = page.locator('[data-rendered-diff]');
  const labels = diff.locator('[data-change] .diff-was');
  await expect(labels).toHaveText(['was: not ticked', 'was: Tip', 'was: numbered from 1']);
  await expect(diff.getByRole('checkbox')).toBeChecked();
  await expect(diff.locator('ins')).toHaveText([' ', '\u200b']);
  for (const mark of await labels.or(diff.locator('ins')).all()) {
    // A trial click fails where something else covers the mark.
    await mark.click({ trial: true });
    expect((await mark.boundingBox()).width).toBeGreaterThan(6);
  }
  await expect(page.locator('[data-diff="category"] :is(del, ins)')).toHaveText(['Q&A', 'Meta']);
});

test('the address opens a view and follows the choice of one', async ({ page }) => {
  await page.goto('posts/kettle/history/?from=1&to=3&view=side-by-side');
  await expect(page.locator('[data-comparison] .diff-pair').first()).toBeVisible();
  await page.getByRole('button', { name: 'Rendered' }).click();
  await page.getByRole('button', { name: 'Blame' }).click();
  await expect(page).toHaveURL(/\?blame&view=rendered$/);

  await page.goto('posts/kettle/history/?view=inline');
  await expect(page.getByRole('button', { name: 'Inline', pressed: true })).toBeVisible();
  await page.goto('posts/kettle/history/#2');
  await expect(page).toHaveURL(/\?view=rendered#2$/);
});

test('a tag’s excerpt is compared, also where the tag has no wiki', async ({ page }) => {
  await page.goto('tags/noise/history/?from=1&to=2');
  for (const section of ['[data-revision="2"]', '[data-comparison]']) {
    const marks = page.locator(`${section} [data-diff="excerpt"] :is(del, ins)`);
    await expect(marks).toHaveText(['kettles', 'pots']);
  }
});

test('formatting is folded, and blame passes through it to all who wrote', async ({ page }) => {
  await page.goto('posts/tidied/history/?blame');
  await expect(page.locator('.blame-row > header')).toHaveText([
    /^#1/,
    /^#2.*sample-editor.*sample-helper/s,
  ]);
  const mark = page.locator('[data-revision="3"] ins').first();
  await expect(mark).toBeHidden();
  await page.getByText('Show the changes in formatting').click();
  await expect(mark).toBeVisible();
});
