import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/browser.ts';
import { sharedSite } from '../support/communities.ts';
import { dumpFolder, serve } from '../support/sites.ts';
import { searchUrl } from './page.ts';

const budgets = {
  'What is the best temperature to store bottled beer at, and for how long?': 200_000,
  'Should bottle conditioned beers be consumed quickly after purchase and do they carry on changing taste for a while?': 200_000,
  'bottle storage temperature score:0.6': 300_000,
};

test('on beer, a first search stays within its budget, page included', async ({ browser }) => {
  test.skip(!dumpFolder('beer'), 'RESPONSA_DUMPS does not hold beer');
  const server = await serve(['preview', sharedSite('beer')]);
  try {
    for (const [query, budget] of Object.entries(budgets)) {
      // A page of its own starts with an empty cache.
      const page = await browser.newPage();
      const bodies: Promise<Buffer>[] = [];
      page.on('response', (response) => {
        if (response.url().startsWith('http')) bodies.push(response.body());
      });
      await page.goto(searchUrl(server.url, query));
      await expect(page.locator('[data-thread-result]')).toHaveCount(20);
      const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
      expect(
        sizes.reduce((sum, size) => sum + size),
        query,
      ).toBeLessThanOrEqual(budget);
      await page.close();
    }
  } finally {
    server.stop();
  }
});
