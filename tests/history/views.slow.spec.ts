import AxeBuilder from '@axe-core/playwright';
import { expect, sourcesOf, test } from './page.ts';
import { bodies } from './site.ts';

const kettle = 'posts/kettle/history/';
const choose = (page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('side by side, the old text is left of the new, and both are exact', async ({ page }) => {
  await page.goto(kettle);
  await choose(page, 'Side by side');
  const second = page.locator('[data-revision="2"]');
  const removed = await second.locator('.diff-pair del').first().boundingBox();
  const added = await second.locator('.diff-pair ins').first().boundingBox();
  expect(added.y).toBe(removed.y);
  expect(added.x).toBeGreaterThan(removed.x + 300);
  expect(await sourcesOf(second)).toEqual([bodies[0], bodies[1]]);
  expect(await sourcesOf(page.locator('[data-revision="3"]'))).toEqual([bodies[1], bodies[2]]);
});

test('the rendered view marks prose, lists, tables, code and link targets', async ({ page }) => {
  await page.goto(kettle);
  await choose(page, 'Rendered');
  const rendered = page.locator('[data-revision="2"] [data-rendered-diff]');
  await expect(rendered.locator('p > ins')).toHaveText(['noisy']);
  await expect(rendered.locator('li ins')).toHaveText(['dried', 'milk']);
  await expect(rendered.locator('td ins')).toHaveText(['3']);
  await expect(rendered.locator('pre del')).toHaveText(['1']);
  await expect(rendered.locator('.diff-link > *')).toHaveText(['/qa/help/kettles/', '/qa/help/']);
  await expect(page.locator('[data-revision="2"] [data-diff="body"]')).toBeHidden();
});

test('going back to the inline view gives the markup that the page came with', async ({ page }) => {
  await page.goto(kettle);
  const diff = page.locator('[data-revision="3"] [data-diff="body"]');
  const built = await diff.innerHTML();
  await choose(page, 'Side by side');
  await expect(diff.locator('.diff-pair').first()).toBeVisible();
  await choose(page, 'Inline');
  await expect(diff).toHaveJSProperty('innerHTML', built);
});

test('the view is remembered on other pages', async ({ page }) => {
  await page.goto(kettle);
  await choose(page, 'Rendered');
  await page.goto('help/kettles/history/');
  await expect(page.locator('[data-rendered-diff] ins')).toHaveText('Empty');
  await expect(page.getByRole('button', { name: 'Rendered', pressed: true })).toBeVisible();
});

test('the diff engine loads on demand, and says so if it cannot', async ({ page }) => {
  await page.goto(kettle);
  await page.route('**/*.js', (route) => route.abort());
  await choose(page, 'Side by side');
  await expect(page.locator('.history-tools output')).toContainText('could not be loaded');
  await expect(page.locator('[data-revision="2"] [data-diff="body"]')).toBeVisible();
});

test('buttons and keys step through the changes', async ({ page }) => {
  await page.goto(kettle);
  const current = page.locator('[data-current-change]');
  await page.getByRole('button', { name: 'Next change' }).click();
  await expect(current).toContainText('Moved from here');
  await page.keyboard.press('n');
  await expect(current).toContainText('Moved to here');
  await page.keyboard.press('n');
  await expect(current).toContainText('Why is my kettle');
  await expect(current).toBeInViewport();
  await page.keyboard.press('p');
  await page.getByRole('button', { name: 'Previous change' }).click();
  await expect(page.locator('.history-tools output')).toHaveText(/^Change 1 of \d+$/);
});

test('one end of a move leads to the other', async ({ page }) => {
  await page.goto(kettle);
  await page.getByRole('button', { name: 'Moved from here' }).click();
  await expect(page.getByRole('button', { name: 'Moved to here' })).toBeFocused();
});

test('a mark differs from its neighbours by more than colour', async ({ page }) => {
  await page.goto(kettle);
  const line = page.locator('[data-revision="2"] .diff-edited').first();
  await expect(line.locator('del').first()).toHaveCSS('text-decoration-line', 'line-through');
  await expect(line.locator('ins').first()).toHaveCSS('text-decoration-line', 'underline');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every view is accessible and fits a phone, in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    for (const [view, query, drawn] of [
      ['Inline', '?blame', '.blame-row'],
      ['Side by side', '', '[data-revision="2"] .diff-pair'],
      ['Rendered', '?from=1&to=3', '[data-revision="2"] [data-rendered-diff]'],
    ]) {
      await page.goto(kettle + query);
      await choose(page, view);
      await expect(page.locator(drawn).first()).toBeVisible();
      expect((await new AxeBuilder({ page }).include('.history').analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
  });
}
