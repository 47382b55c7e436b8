import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/browser.ts';
import { buildAndServe, dumpFolder, succeed, temporaryFolder } from '../support/sites.ts';
import { searchUrl } from './page.ts';

test('on beer, the first search transfers at most 300 kB, page included', async ({ page }) => {
  const dump = dumpFolder('beer') ?? '';
  test.skip(!dump, 'RESPONSA_DUMPS does not hold beer');
  const site = join(temporaryFolder(), 'site');
  succeed(['import', 'stackexchange', dump, site]);
  const server = await buildAndServe(site);
  try {
    const bodies: Promise<Buffer>[] = [];
    page.on('response', (response) => {
      if (response.url().startsWith('http')) bodies.push(response.body());
    });
    await page.goto(searchUrl(server.url, 'bottle storage temperature score:0.6'));
    await expect(page.locator('[data-result]').first()).toBeVisible();
    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(300_000);
  } finally {
    server.stop();
  }
});
