import type { Page } from '@playwright/test';
import { expect } from '../support/browser.ts';
import { oldAddresses } from './old-addresses.ts';

export async function expectOldAddressesToArrive(
  page: Page,
  siteUrl: string,
  addresses = oldAddresses,
) {
  for (const [from, to] of addresses) {
    await page.goto('about:blank');
    await page.goto(siteUrl + from, { waitUntil: 'commit' });
    await expect(page, from).toHaveURL(siteUrl + to);
    await expect(page.locator('h1'), from).not.toHaveText('Page not found');
    if (to.includes('#')) await expect(page.locator(':target'), from).toBeVisible();
  }
}
