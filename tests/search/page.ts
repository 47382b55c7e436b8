import type { Page } from '@playwright/test';
import { test as base } from '../support/browser.ts';
import { buildAndServe, writeFiles } from '../support/sites.ts';
import { post } from './indexed.ts';
import { snakes } from './snakes.ts';

export const markup = '<img src=x onerror=alert(1)>';

const drills = Array.from({ length: 25 }, (_, n) => [
  `content/posts/drill-${n}.md`,
  post({ title: `Drill ${n}`, created: `2020-01-${String(n + 1).padStart(2, '0')}` }, 'Practice.'),
]);

const files = {
  ...snakes,
  ...Object.fromEntries(drills),
  'content/posts/trap.md': post(
    { title: `Trap \`code\` ${markup}`, tags: ['<i>trap'], language: 'en-GB' },
    `Trapdoor \`${markup}\` ${'x'.repeat(90)}`,
  ),
};

/** `site` is the URL of a sample community under a base path, built once for each worker. */
export const test = base.extend<object, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await buildAndServe(writeFiles(files), ['--base', '/docs/qa']);
      await use(server.url);
      server.stop();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
});

export const searchUrl = (site: string, query: string) =>
  `${site}posts/search/?${new URLSearchParams({ search: query })}`;

export const postsUrl = (site: string, query: string) => `${searchUrl(site, query)}&view=posts`;

export const box = (page: Page) => page.locator('.search-box input');

export const status = (page: Page) => page.locator('.search-page').getByRole('status');

export const shownIds = (page: Page) => () =>
  page
    .locator('[data-result]')
    .evaluateAll((all) => all.map((item) => item.dataset.result))
    // While the next page loads, there is nothing to ask.
    .catch(() => null);
