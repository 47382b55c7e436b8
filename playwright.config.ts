import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-program.js';

const slow = '**/*.slow.spec.ts';

export default defineConfig({
  testDir: 'tests',
  projects: [
    { name: 'quick', testMatch: '**/*.spec.ts', testIgnore: slow },
    { name: 'slow', testMatch: slow },
  ],
  timeout: 180_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  use: {
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-quic',
        '--disable-gpu',
        // The headless shell would round each glyph to whole pixels, unlike a reader's browser.
        '--font-render-hinting=none',
      ],
    },
  },
});
