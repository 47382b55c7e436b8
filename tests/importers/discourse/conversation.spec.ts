import { expect, test } from '@playwright/test';
import { expectOldAddressesToArrive } from '../../deploy/follow.ts';
import { importedForum, oldForumAddresses } from '../../deploy/old-forum-addresses.ts';
import { buildAndServe, type Server } from '../../support/sites.ts';

let server: Server;

test.beforeAll(async () => {
  const site = importedForum();
  server = await buildAndServe(site);
});

test.afterAll(() => server.stop());

test('a conversation is in time order, has pages, and links across them', async ({ page }) => {
  await page.goto(server.url);
  await expect(page.locator('[data-thread]').first()).toContainText('Topic number 1 Pinned');
  await page.goto(`${server.url}posts/7/`);
  await expect(page.locator('.answers h2')).toHaveText('102 replies');
  const replies = page.locator('.answers [data-post]');
  await expect(replies).toHaveCount(100);
  await expect(replies.first()).toHaveAttribute('data-post', '7-2');
  await page.getByRole('link', { name: 'Accepted answer, by sample-helper' }).click();
  await expect(page).toHaveURL(`${server.url}posts/7/page/2/#answer-7-104`);
  await expect(replies).toHaveCount(2);
  await page.getByRole('link', { name: 'In reply to sample-helper' }).click();
  await expect(page).toHaveURL(`${server.url}posts/7/#answer-7-3`);
});

test("the forum's addresses arrive", async ({ page }) => {
  await expectOldAddressesToArrive(page, server.url, oldForumAddresses);
});
