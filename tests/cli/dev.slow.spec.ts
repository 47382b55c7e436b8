import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { post } from '../site/sample-site.ts';
import { expect, test } from '../support/browser.ts';
import { serve, type Server, writeFiles } from '../support/sites.ts';

test.describe.configure({ mode: 'serial' });

let site: string;
let server: Server;
const save = (path: string, text: string) => writeFiles({ [`content/posts/${path}`]: text }, site);
test.beforeAll(async () => {
  site = writeFiles({
    'content/posts/q/question.md': post(
      { title: 'A question' },
      'About walnuts.\n\n![Dot](dot.svg)',
    ),
    'content/posts/q/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  });
  server = await serve(['dev', site, '--base', '/qa/']);
});
test.afterAll(() => server.stop());

test('a thread is served with its styles and pictures', async ({ page }) => {
  await page.goto(`${server.url}posts/q/`);
  await expect(page.locator('.post')).toHaveCSS('display', 'grid');
  await expect(page.getByAltText('Dot')).toHaveJSProperty('naturalWidth', 7);
  expect(await (await page.request.get(`${server.url}feed.xml`)).text()).toContain('walnuts');
});

test('a saved post shows by itself, in its page, its history and search', async ({ page }) => {
  await page.goto(`${server.url}posts/search/?search=walnuts`);
  await expect(page.locator('[data-result="q"]')).toBeVisible();
  await page.goto(`${server.url}posts/q/`, { waitUntil: 'networkidle' });
  save('q/question.history/1.md', post({ title: 'A question' }, 'About walnuts.'));
  save('q/question.md', post({ title: 'A question' }, 'About almonds.'));
  await expect(page.locator('[data-post-body]')).toHaveText('About almonds.');
  await page.goto(`${server.url}posts/q/history/`);
  await expect(page.locator('[data-revision="2"] [data-diff="body"] ins')).toHaveText('almonds');
  await page.goto(`${server.url}posts/search/?search=almonds`);
  await expect(page.locator('[data-result="q"]')).toBeVisible();
});

test('an added post gets its pages, and a removed one loses them', async ({ page }) => {
  await page.goto(server.url, { waitUntil: 'networkidle' });
  save('note.md', post({ title: 'A note' }));
  await page.locator('[data-thread="note"] h2 a').click();
  await expect(page.locator('h1')).toHaveText('A note');
  await page.waitForLoadState('networkidle');
  rmSync(join(site, 'content/posts/note.md'));
  await expect(page.locator('h1')).toHaveText('Page not found');
});

test('an error shows with file and line, and goes when it is mended', async ({ page }) => {
  await page.goto(`${server.url}posts/q/`, { waitUntil: 'networkidle' });
  save('q/answer-a.md', post({ votes: '<b>many</b>' }));
  await expect(page.locator('pre')).toHaveText(/^content\/posts\/q\/answer-a\.md:2: .*<b>many/);
  await page.waitForLoadState('networkidle');
  save('q/answer-a.md', post({ votes: 2 }, 'Mended.'));
  await expect(page.locator('#answer-q-a')).toContainText('Mended.');
  await page.goto(`${server.url}posts/q-a/`);
  await expect(page).toHaveURL(`${server.url}posts/q/#answer-q-a`);
});
