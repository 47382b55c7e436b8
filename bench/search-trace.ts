// How long a pasted message of the greatest length takes, on the command line and in Chromium.
// Usage: npm run bench -- search-trace <a built site without a base, such as beer at 10 times>
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/find-program.js';
import { staticHost } from '../src/cli/serving/static-host.ts';
import { longestQuery } from '../src/search/query/query.ts';
import { folderSource } from '../src/search/reading/folder-source.ts';
import { SiteIndex } from '../src/search/reading/site-index.ts';
import { median } from './median.ts';
import { traceOf } from './search/trace.ts';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name a built site.');
  process.exit(2);
}
const rounds = 5;
const command = fileURLToPath(new URL('../bin/responsa.js', import.meta.url));

async function messagesFor(index: SiteIndex): Promise<Record<string, string>> {
  const threads = Array.from({ length: 200 }, (_, thread) => index.record('posts', thread));
  const cards = await Promise.all(threads);
  const trace = traceOf(cards.map(({ title }) => title));
  const texts = cards.flatMap(({ posts }) => posts.map(({ text }) => text));
  const long = texts.find((text) => text.length > longestQuery && !/(?<!\w)-|[:(]/.test(text));
  return {
    'a trace of the site’s words': trace,
    'a trace of unknown words': trace.replace(/\w+/g, '$&zq').slice(0, longestQuery),
    'the start of a post': (long ?? '').slice(0, longestQuery).replace(/\S*$/, ''),
  };
}

async function medianOf(run: () => Promise<number>): Promise<number> {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await run());
  return Math.round(median(times));
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const host = staticHost(folder).listen(0, '127.0.0.1');
await once(host, 'listening');
const address = `http://127.0.0.1:${(host.address() as AddressInfo).port}/posts/search/`;
const browser = await chromium.launch({ executablePath: findChromium() });

/** Each visit has an empty cache. The page's own clock runs from the submit, or from the navigation. */
async function inPage(search: string, view: string, withLoad: boolean): Promise<number> {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    let start = 0;
    addEventListener('submit', () => (start = performance.now()), true);
    new MutationObserver((changes) => {
      if (!changes.some(({ oldValue }) => oldValue === 'true')) return;
      document.body.dataset.took ??= String(performance.now() - start);
    }).observe(document, {
      subtree: true,
      attributeFilter: ['aria-busy'],
      attributeOldValue: true,
    });
  });
  await page.goto(
    `${address}?${String(new URLSearchParams({ view, ...(withLoad && { search }) }))}`,
  );
  if (!withLoad) {
    await page.locator('.search-page .search-box input').evaluate((box: HTMLInputElement, text) => {
      box.value = text.replaceAll('\n', ' ');
      box.form?.requestSubmit();
    }, search);
  }
  const took = await page.locator('body[data-took]').getAttribute('data-took');
  await page.close();
  return Number(took);
}

const table: Record<string, Record<string, number>> = {};
for (const [name, text] of Object.entries(
  await messagesFor(await SiteIndex.open(folderSource(folder))),
)) {
  const note = async (row: string, run: () => Promise<number>): Promise<void> => {
    (table[row] ??= {})[name] = await medianOf(run);
  };
  for (const flag of ['--view=threads', '--json']) {
    const words = [command, 'search', '--dir', folder, flag, '--', text];
    await note(`${flag}, ms`, () => timed(() => execFileSync(process.execPath, words)));
  }
  for (const view of ['threads', 'posts']) {
    await note(`page, ${view}, ms`, () => inPage(text, view, false));
    await note(`page, ${view}, with its load, ms`, () => inPage(text, view, true));
  }
}
console.table(table);
await browser.close();
host.close();
