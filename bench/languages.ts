// How often a page's own title finds it, in manuals of any language.
// Usage: npm run bench -- languages <language>=<folder of .html, Mallard or Fluent files>...
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SearchEngine } from '../src/search/engine.ts';
import { openFolder } from '../src/search/search-folder.ts';
import { corpusOfSite } from './search/corpus.ts';
import { type Page, pagesOf, writeSite } from './search/manual.ts';
import { pagesOfMessages } from './search/messages.ts';
import { responsa } from './search/sides.ts';

const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true });
});

/** So that the title is not known by its hash. A script without spaces stays without. */
function reversed(title: string, language: string): string {
  const segments = new Intl.Segmenter(language, { granularity: 'word' }).segment(title);
  const words = [...segments].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
  const isUnspaced = /^(?:ja|zh|th)\b/.test(language);
  const spaced = words.map((word) => (isUnspaced && !/\w/.test(word) ? word : ` ${word} `));
  return spaced.reverse().join('');
}

async function figuresOf(
  pages: readonly Page[],
  language: string,
  engine: SearchEngine,
): Promise<Record<string, number | string>> {
  type Search = (query: string) => Promise<readonly { id: string }[]>;
  const threads: Search = async (query) => (await engine.threads(query, { limit: 3 })).threads;
  const posts: Search = async (query) => (await engine.search(query, { limit: 3 })).results;
  const percentFound = async (search: Search): Promise<number> => {
    let found = 0;
    for (const page of pages) {
      if ((await search(page.title)).some(({ id }) => id === page.id)) found += 1;
    }
    return +((100 * found) / pages.length).toFixed(1);
  };
  return {
    language,
    pages: pages.length,
    'top 3 threads, %': await percentFound(threads),
    'top 3 posts, %': await percentFound(posts),
    'words reversed, threads, %': await percentFound((title) => threads(reversed(title, language))),
  };
}

const rows = [];
for (const argument of process.argv.slice(2)) {
  const [language = '', folder = ''] = argument.split(/=(.*)/);
  const [site, index] = [mkdtempSync(join(scratch, 'site-')), mkdtempSync(join(scratch, 'index-'))];
  const pages = [...pagesOf(folder), ...pagesOfMessages(folder)];
  writeSite(pages, language, site);
  await responsa(await corpusOfSite(site), index);
  // An untranslated page stays on the site, but its English title is not asked for.
  const script = new Intl.Locale(language).maximize().script;
  const own = pages.filter(
    ({ title }) => script === 'Latn' || /(?!\p{sc=Latin})\p{L}/u.test(title),
  );
  if (own.length === 0) console.error(`${folder} has no page with a title in ${language}.`);
  else rows.push(await figuresOf(own, language, await openFolder(index)));
}
if (rows.length > 0) console.table(rows);
else console.error('Name a manual for each language, as in: ja=debian-handbook/html/ja-JP');
