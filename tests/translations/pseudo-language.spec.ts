import type { Page } from '@playwright/test';
import { DOMParser, parseHTML } from 'linkedom';
import { expect, test } from '../support/browser.ts';
import { filesOf, textOf } from '../support/output.ts';
import { build, serve, type Server } from '../support/sites.ts';
import { pseudoSite, wide } from './pseudo-site.ts';

let out: string;
let server: Server;
test.beforeAll(async () => {
  out = build(pseudoSite());
  server = await serve(['preview', '--out', out]);
});
test.afterAll(() => server.stop());

const spoken = ['aria-label', 'title', 'placeholder', 'alt', 'abbr', 'data-copied', 'data-unread'];

const untranslated = [
  'script, style, pre, code, textarea',
  // What is typed as a query.
  '.search-hints dt, .search-fields input',
  // A post's own Markdown and code.
  '[data-whole="source"] .diff, [data-result] > p',
].join();

/** Hosts, time zones, ISO's notation, and the eras that CLDR has no Persian for. */
const names = /github\.com|Meiji|Taishō|Shōwa|\b[A-Z]\w+(?:\/[\w-]+)+|\bUTC\b|(?<=\d)[TZ]/g;

/** Each text below `root` that has ASCII letters, or ASCII digits outside widgets and footnote marks. */
function englishIn(root: Element): string[] {
  if (root.matches(untranslated)) return [];
  const isDescription = root.matches('meta[name="description"], meta[property$=":title"]');
  const texts = [
    ...[...spoken, ...(isDescription ? ['content'] : [])].map((name) => root.getAttribute(name)),
    ...[...root.childNodes].filter(({ nodeType }) => nodeType === 3).map((own) => own.textContent),
  ];
  const ascii = root.closest('.responsa-widget, sup') ? /[a-z]/i : /[a-z\d]/i;
  const children = (root as HTMLTemplateElement).content?.children ?? root.children;
  return [
    ...texts.flatMap((text) => (text && ascii.test(text.replace(names, '')) ? text.trim() : [])),
    ...[...children].flatMap(englishIn),
  ];
}

const englishInHtml = (html: string) => englishIn(parseHTML(html).document.documentElement);

async function expectNoEnglish(page: Page) {
  expect([...new Set(englishInHtml(await page.content()))]).toEqual([]);
}

test('no page has English in it', () => {
  const pages = filesOf(out).filter((path) => path.endsWith('.html') && !/sandbox/.test(path));
  const kinds = new Set(pages.map((path) => path.split('/')[0]));
  expect([...kinds]).toEqual(
    expect.arrayContaining(['404.html', 'categories', 'edits', 'help', 'new', 'tags', 'users']),
  );
  const found = pages.flatMap((path) =>
    englishInHtml(textOf(out, path)).map((text) => [text, path]),
  );
  expect(Object.fromEntries(found)).toEqual({});
});

test('nor has a feed, or the description for browsers', () => {
  const files = filesOf(out).filter((path) => /(?:feed|opensearch)\.xml$/.test(path));
  expect(files).toEqual(expect.arrayContaining(['edits/feed.xml', 'feed.xml', 'opensearch.xml']));
  for (const path of files) {
    const parts = new DOMParser()
      .parseFromString(textOf(out, path), 'text/xml')
      .querySelectorAll('title, subtitle, name, summary, content, rights, ShortName, Description');
    const html = [...parts].map(({ textContent }) => textContent).join('<br>');
    expect(englishInHtml(`<html><body>${html}</body></html>`), path).toEqual([]);
  }
});

test('no script holds a translation, and a plain thread holds no table of words', () => {
  const scripts = filesOf(out).filter((path) => path.endsWith('.js'));
  expect(scripts.filter((path) => /件の回答|Antworten/.test(textOf(out, path)))).toEqual([]);
  expect(textOf(out, 'posts/again/')).not.toMatch(/search\.notice|history\.trait|widget\.field/);
});

test('scripts write no English on a thread and its history', async ({ page }) => {
  await page.goto(`${server.url}posts/kettle/`);
  await page.getByRole('button', { name: wide('Run'), exact: true }).click();
  await page.getByText(wide('Finished.')).waitFor();
  await page.getByRole('combobox').fill(wide('kettles'));
  await page.locator('[data-similar-thread]').first().waitFor();
  await expectNoEnglish(page);

  await page.goto(`${server.url}posts/kettle/history/`);
  await page.getByRole('button', { name: wide('Rendered') }).click();
  await page.locator('[data-rendered-diff]').first().waitFor();
  await page.getByRole('button', { name: wide('Next change (n)') }).click();
  await expectNoEnglish(page);
  for (const [button, panel] of Object.entries({ Compare: 'comparison', Blame: 'blame' })) {
    await page.getByRole('button', { name: wide(button) }).click();
    await page.locator(`[data-${panel}]`).waitFor();
    await expectNoEnglish(page);
  }
});

test('nor in a search, with its notices', async ({ page }) => {
  for (const query of [
    wide('kettles tea unheard'),
    wide('"tea kettles"'),
    `tag:${wide('steam')}`,
  ]) {
    await page.goto(`${server.url}posts/search/?search=${encodeURIComponent(query)}`);
    await expect(page.locator('.search-status')).toContainText(wide('result'));
    // The title repeats the query.
    await page.evaluate(() => (document.title = ''));
    await expectNoEnglish(page);
  }
});

test("nor in widgets, with the calendar library's errors", async ({ page }) => {
  await page.goto(`${server.url}posts/widgets/`);
  await expect(page.locator('fieldset[disabled]')).toHaveCount(0);
  const convert = page.locator('[data-widget="convert"]');
  await convert.locator('[name="month"]').fill('13');
  await expect(convert.locator('.widget-summary')).toHaveText(
    `${wide('Month')}: ۱۳ ${wide('is not between')} ۱ ${wide('and')} ۱۲.`,
  );
  await convert.locator('[name="text"]').fill('平成31年5月1日');
  await expect(convert.locator('.widget-summary')).toContainText(wide('which runs from'));
  await expectNoEnglish(page);
});
