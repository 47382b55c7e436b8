import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { optionalProgram } from '../support/programs.ts';
import { buildAndServe, serve, writeFiles } from '../support/sites.ts';
import { checkGeometry, files } from './math-site.ts';

const executablePath = optionalProgram('firefox-esr', 'firefox');

test.skipIf(!executablePath)(
  'formulas have their shapes in Firefox, built and in dev',
  async () => {
    // With this, Firefox's own services reach no other host.
    const extraPrefsFirefox = { 'network.dns.forceResolve': '127.0.0.1' };
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox,
      timeout: 120_000,
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    for (const start of [buildAndServe, (site: string) => serve(['dev', site])]) {
      const server = await start(writeFiles(files));
      onTestFinished(() => server.stop());
      await page.goto(`${server.url}posts/shapes/`);
      // The fonts, and in dev the styles, arrive after the page.
      await vi.waitFor(() => checkGeometry(page, expect), { timeout: 30_000, interval: 500 });
    }
  },
);
