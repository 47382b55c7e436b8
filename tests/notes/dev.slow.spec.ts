import { join } from 'node:path';
import { expect, test } from '../support/browser.ts';
import { serve, writeFiles } from '../support/sites.ts';

test('dev reloads when a note beside the site is saved or added', async ({ page }) => {
  const root = writeFiles({
    '.git/description': '',
    'site/content/site.yaml': 'folders: [../notes]',
    'notes/a.md': 'About walnuts.',
  });
  const server = await serve(['dev', join(root, 'site')]);
  try {
    await page.goto(`${server.url}posts/a/`, { waitUntil: 'networkidle' });
    writeFiles({ 'notes/a.md': 'About [[almonds]].' }, root);
    await expect(page.locator('[data-post-body]')).toHaveText('About almonds.');
    writeFiles({ 'notes/nuts/almonds.md': 'Text.' }, root);
    await expect(page.locator('[data-post-body] a')).toHaveAttribute(
      'href',
      '/posts/nuts--almonds/',
    );
  } finally {
    server.stop();
  }
});
