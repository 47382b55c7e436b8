// The weight of a long history's pages, and what `/edits/` costs in the builds of beer.
import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { importStackExchange } from '../src/importers/stackexchange/index.ts';
import { SiteOpener } from '../src/build/in-memory/site-opener.ts';
import { editsFeed } from '../src/site/edits/feed.ts';
import { routeTable } from '../src/site/route-table.ts';
import { allPagesOf } from '../src/site/whole-site.ts';

const dumps = process.env.RESPONSA_DUMPS ?? '../shared/dumps';
const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
const [beer, long] = [join(scratch, 'beer'), join(scratch, 'long')];
const targetBytes = 300_000;

function responsa(...args: string[]): void {
  execFileSync(process.execPath, [
    join(import.meta.dirname, '../bin/responsa.js'),
    ...args,
    '--quiet',
  ]);
}

function pagesIn(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('.html')).map((file) => join(folder, file));
}

const packedSize = (file: string): number => gzipSync(readFileSync(file)).length;

/** CPU milliseconds for the data of `/edits/` and its feed, and for that of all pages before them. */
async function dataTimes(opener: SiteOpener): Promise<{ edits: number; others: number }> {
  const { site } = await opener.open();
  const times = { edits: 0, others: 0 };
  for (const route of routeTable) {
    const { view } = route;
    const start = process.cpuUsage();
    for (const load of allPagesOf(route, site).values()) JSON.stringify(await load());
    if (view === 'edits' && times.edits === 0) await editsFeed(site).content();
    times[view === 'edits' ? 'edits' : 'others'] += Math.round(process.cpuUsage(start).user / 1000);
  }
  return times;
}

/** Returns the paragraphs of the site's posts. */
async function measureEdits(): Promise<string[]> {
  await importStackExchange({ source: join(dumps, 'beer'), site: beer });
  const opener = new SiteOpener({ siteDir: beer });
  console.table({ cold: await dataTimes(opener), cached: await dataTimes(opener) });

  const posts = [...(await opener.open()).site.community.posts.values()];
  responsa('build', beer);
  const [all, edits] = [pagesIn(join(beer, 'dist')), pagesIn(join(beer, 'dist/edits'))];
  const built = Date.now();
  const { id = '', file = '' } = posts[0] ?? {};
  responsa('revise', id, '--site', beer, '--author', 'Sample', '--summary', 'Add a line');
  writeFileSync(join(beer, file), '\nOne more line.\n', { flag: 'a' });
  responsa('build', beer);
  const row = (files: string[]): Record<string, number> => ({
    pages: files.length,
    kB: Math.round(files.reduce((sum, page) => sum + statSync(page).size, 0) / 1000),
    'written after one edit': files.filter((page) => statSync(page).mtimeMs > built).length,
  });
  console.table({ '/edits/': row(edits), site: row(all) });
  return posts.flatMap(({ body }) => body.split('\n\n')).filter((text) => /^[A-Z]/.test(text));
}

/** 300 revisions of 100 kB, each of which changes one paragraph. */
function measureLongHistory(prose: readonly string[]): void {
  let length = 0;
  const paragraphs = prose.filter((text) => (length += text.length + 2) <= 100_000);
  const folder = join(long, 'content/posts/long.history');
  mkdirSync(folder, { recursive: true });
  for (let number = 1; number <= 300; number++) {
    const place = number % paragraphs.length;
    paragraphs[place] = `${paragraphs[place] ?? ''} Edit ${number}.`;
    const file = number < 300 ? `${number}.md` : '../long.md';
    writeFileSync(join(folder, file), paragraphs.join('\n\n'));
  }
  responsa('build', long);
  const history = join(long, 'dist/posts/long/history');
  const further = pagesIn(join(history, 'page')).map(packedSize);
  const sizes = {
    first: packedSize(join(history, 'index.html')),
    'largest other': Math.max(...further),
  };
  console.table({ 'gzipped bytes': { pages: further.length + 1, ...sizes } });
  if (Math.max(...Object.values(sizes)) > targetBytes) process.exitCode = 1;
}

try {
  measureLongHistory(await measureEdits());
} finally {
  rmSync(scratch, { recursive: true });
}
