import type { Page } from '@playwright/test';
import { expect, test } from './page.ts';

const key = 'responsa:read:/qa/';
const stored = (page: Page) => page.evaluate((name) => localStorage.getItem(name), key);

/** Opens a thread as a reader who has read these revisions before. */
async function comeBack(page: Page, thread: string, readings: unknown) {
  await page.goto('help/');
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, JSON.stringify(readings)]);
  await page.goto(`posts/${thread}/`);
  return page.getByRole('link', { name: 'Changed since you read it' });
}

test('a post that was edited since links to that comparison, once', async ({ page }) => {
  const notice = await comeBack(page, 'kettle', [['kettle', 1]]);
  await expect(notice).toHaveCount(1);
  await notice.click();
  await expect(page.locator('[data-comparison] h2')).toHaveText('From #1 to #3');
  await page.goto('posts/kettle/');
  await expect(notice).toHaveCount(0);
  expect(await stored(page)).toBe('[["kettle",3],["kettle-descale",3]]');
});

test('formatting is no change, and a revision that is hidden now is not compared', async ({
  page,
}) => {
  await expect(await comeBack(page, 'tidied', [['tidied', 2]])).toHaveCount(0);
  const notice = await comeBack(page, 'secret', [['secret', 1]]);
  await expect(notice).toHaveAttribute('href', '/qa/posts/secret/history/');
});

test('the record drops what was read longest ago, and survives damage', async ({ page }) => {
  await comeBack(
    page,
    'single',
    Array.from({ length: 9000 }, (_, n) => [`post-${n}`, 1]),
  );
  const record = await stored(page);
  expect(record).toMatch(/^\[\["single",1\],\["post-0",1\]/);
  expect(record.length).toBeLessThanOrEqual(50_000);
  await comeBack(page, 'single', { damaged: true });
  expect(await stored(page)).toBe('[["single",1]]');
});

test('switched off, it forgets all and records nothing until it is switched on', async ({
  page,
}) => {
  const notice = await comeBack(page, 'kettle', [['kettle', 1]]);
  await page.getByRole('button', { name: 'Stop showing this' }).click();
  await expect(notice).toHaveCount(0);
  await page.goto('posts/single/');
  expect(await stored(page)).toBe('off');
  await page.getByRole('checkbox', { name: /^Mark posts/, checked: false }).check();
  expect(await stored(page)).toBe('[["single",1]]');
});
