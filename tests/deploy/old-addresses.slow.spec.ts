import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/browser.ts';
import { serve, temporaryFolder } from '../support/sites.ts';
import { expectOldAddressesToArrive } from './follow.ts';
import { buildImportedSite, commentAddresses, oldAddresses } from './old-addresses.ts';

let out: string;
test.beforeAll(async () => {
  out = await buildImportedSite(['--base', '/qa/']);
});

test('a host that reads _redirects leads each old address to its place, by its rules alone', async ({
  page,
}) => {
  const server = await serve(['preview', '--out', out]);
  try {
    for (const [from] of oldAddresses) {
      expect((await page.request.get(server.url + from)).status(), from).toBe(200);
    }
    await expectOldAddressesToArrive(page, server.url);
  } finally {
    server.stop();
  }
});

test('on other hosts the 404 page does, and stays where nothing fits', async ({ page }) => {
  const withoutRules = temporaryFolder();
  cpSync(out, withoutRules, { recursive: true });
  rmSync(join(withoutRules, '_redirects'));
  const server = await serve(['preview', '--out', withoutRules]);
  try {
    await expectOldAddressesToArrive(page, server.url);
    await expectOldAddressesToArrive(page, server.url, commentAddresses);
    for (const unknown of ['posts/comments/501', 'posts/comments/99999']) {
      await page.goto(server.url + unknown, { waitUntil: 'networkidle' });
      await expect(page.locator('h1')).toHaveText('Page not found');
    }
    await page.goto(`${server.url}questions/tagged/f%23`, { waitUntil: 'commit' });
    await page.waitForURL(`${server.url}tags/f~sharp/`, { waitUntil: 'networkidle' });
    await expect(page.locator('h1')).toHaveText('Page not found');
    expect(page.url()).toBe(`${server.url}tags/f~sharp/`);
  } finally {
    server.stop();
  }
});
