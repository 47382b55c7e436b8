// The measure of linked questions on a site in two languages, made of a manual and its translation.
// Usage: npm run bench -- two-languages <English Mallard pages> <language> <translated pages>
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Corpus, corpusOfSite } from './search/corpus.ts';
import { hitsOf } from './search/linked-questions.ts';
import { type Page, pagesOf, writeSite } from './search/manual.ts';
import { plainBm25 } from './search/plain-bm25.ts';
import { indexerOf, responsa } from './search/sides.ts';

const [english, language, translated] = process.argv.slice(2);
if (!english || !language || !translated) {
  console.error('Name two manuals, as in: help/C/gnome-help fr help/fr/gnome-help');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true });
});
const newFolder = (): string => mkdtempSync(join(scratch, 'folder-'));

/** A page's id starts with its topic. Whole topics are translated, so most links stay in one language. */
const topicOf = ({ id }: Page): string => id.replace(/-.*/, '');
const [originals, translations] = [pagesOf(english), pagesOf(translated)];
const topics = [...new Set(originals.map(topicOf))];

async function corpusOf(pages: readonly Page[]): Promise<Corpus> {
  const site = newFolder();
  writeSite(pages, 'en', site);
  return corpusOfSite(site);
}

const ownTopTen = indexerOf(responsa, newFolder);

const rows = [];
for (const half of [0, 1]) {
  const isTranslated = (page: Page): boolean => topics.indexOf(topicOf(page)) % 2 === half;
  const kept = originals.filter((page) => !isTranslated(page));
  const taken = translations.filter(isTranslated);
  const unmarked = await corpusOf([...kept, ...taken]);
  const marked = await corpusOf([...kept, ...taken.map((page) => ({ ...page, language }))]);
  for (const [name, pages] of Object.entries({ en: kept, [language]: taken })) {
    const linked = pages
      .map(({ id, title, links }) => ({ id, title, sought: links }))
      .filter(({ sought }) => sought.length > 0);
    rows.push({
      'translated half': half + 1,
      titles: name,
      linked: linked.length,
      BM25: await hitsOf(linked, unmarked, (own) => Promise.resolve(plainBm25(own))),
      Responsa: await hitsOf(linked, unmarked, ownTopTen),
      'with each post’s language': await hitsOf(linked, marked, ownTopTen),
    });
  }
}
console.table(rows);
