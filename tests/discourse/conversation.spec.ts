import { expect, test } from '@playwright/test';
import {
  buildAndServe,
  type Server,
  succeed,
  temporaryFolder,
  writeFiles,
} from '../support/sites.ts';
import { categories, savedFolder, topic } from './sample-forum.ts';

let server: Server;

test.beforeAll(async () => {
  const posts = Array.from({ length: 104 }, () => ({}));
  posts[2] = { actions_summary: [{ id: 2, count: 9 }] };
  posts[4] = { hidden: true };
  posts[103] = { accepted_answer: true, reply_to_post_number: 3 };
  const folder = savedFolder([topic(7, posts, { tags: ['green'] }), topic(1, 1, { pinned: true })]);
  writeFiles({ 'site.json': JSON.stringify({ categories: categories() }) }, folder);
  const site = temporaryFolder();
  succeed(['import', 'discourse', folder, site, '--origin', 'https://tea.example']);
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
  for (const [from, to] of [
    ['t/any-slug/7', 'posts/7/'],
    ['t/any-slug/7/1', 'posts/7/'],
    ['t/any-slug/7/3', 'posts/7/#answer-7-3'],
    ['t/any-slug/7/104', 'posts/7/page/2/#answer-7-104'],
    ['t/any-slug/7/5', 'posts/7/'],
    ['posts/7/#answer-7-103', 'posts/7/page/2/#answer-7-103'],
    ['c/help/5/l/top', 'categories/help/'],
    ['c/help', 'categories/help/'],
    ['tag/green', 'tags/green/'],
    ['u/Sample_Asker/summary', 'users/Sample_Asker/'],
    ['u/sample_asker', 'users/Sample_Asker/'],
  ]) {
    await page.goto(server.url + from, { waitUntil: 'commit' });
    await expect(page, from).toHaveURL(server.url + to);
  }
});
