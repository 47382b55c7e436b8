import { expect, test } from '../support/browser.ts';
import { serve, writeFiles } from '../support/sites.ts';
import { articles, post } from './indexed.ts';
import { searchUrl, shownIds } from './page.ts';

test('search works in dev, and follows a saved post', async ({ page }) => {
  const site = articles({ first: 'A walrus.' });
  const server = await serve(['dev', site]);
  try {
    await page.goto(searchUrl(server.url, 'walruses'));
    await expect.poll(shownIds(page), { timeout: 60_000 }).toEqual(['first']);
    writeFiles({ 'content/posts/second.md': post({ title: 'Walrus' }, 'Another.') }, site);
    await expect(async () => {
      await page.reload();
      await expect.poll(shownIds(page), { timeout: 5000 }).toEqual(['second', 'first']);
    }).toPass({ timeout: 60_000 });
  } finally {
    server.stop();
  }
});
