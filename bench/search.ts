// Ranking, transfer and latency of search, beside plain Pagefind and plain BM25 on the same threads.
// Usage: npm run bench -- search [copies of beer for each large site, default 10; 0 for none]
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeScaledDump } from './scaled-dump.ts';
import { type Corpus, corpusOfDump } from './search/corpus.ts';
import { costsOf } from './search/cost.ts';
import { hitsOf, linkedQuestions } from './search/linked-questions.ts';
import { plainBm25 } from './search/plain-bm25.ts';
import { rankingOf } from './search/ranking.ts';
import { indexerOf, plainPagefind, responsa } from './search/sides.ts';

const dumps = resolve(process.env.RESPONSA_DUMPS ?? '../shared/dumps');
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10];
const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true });
});

const newFolder = (): string => mkdtempSync(join(scratch, 'folder-'));
const percent = (share: number): number => +(share * 100).toFixed(1);

async function printRanking(name: string): Promise<void> {
  const corpus = await corpusOfDump(join(dumps, name), newFolder());
  const linked = await linkedQuestions(join(dumps, name), corpus.community);
  const indexers = {
    Responsa: indexerOf(responsa, newFolder),
    Pagefind: indexerOf(plainPagefind, newFolder),
    BM25: (own: Corpus) => Promise.resolve(plainBm25(own)),
  };
  const rows = [];
  for (const [side, index] of Object.entries(indexers)) {
    const topTen = await index(corpus);
    const known = await rankingOf([...corpus.community.posts.values()], topTen);
    rows.push({
      side,
      [`earlier thread in the top 10, of ${linked.length}`]: await hitsOf(linked, corpus, index),
      'title puts it first, %': percent(known.titleFirst),
      '3 longest words, top 3, %': percent(known.longestWordsInTopThree),
    });
  }
  console.log(name);
  console.table(rows);
}

async function printCosts(name: string, dump: string): Promise<void> {
  const corpus = await corpusOfDump(dump, newFolder());
  const figures = await costsOf(corpus, [responsa, plainPagefind], newFolder);
  const rows = Object.entries(figures).map(([figure, [own = NaN, peer = NaN]]) => {
    const row = {
      Responsa: +own.toFixed(1),
      Pagefind: +peer.toFixed(1),
      ratio: +(own / peer).toFixed(2),
    };
    return [figure, row] as const;
  });
  console.log(`${name}: ${corpus.community.posts.size} posts`);
  console.table(Object.fromEntries(rows));
}

for (const name of readdirSync(dumps).sort()) {
  if (existsSync(join(dumps, name, 'PostLinks.xml'))) await printRanking(name);
}
await printCosts('beer', join(dumps, 'beer'));
for (const copies of sizes.filter((size) => size > 0)) {
  const scaled = newFolder();
  await writeScaledDump(join(dumps, 'beer'), copies, scaled);
  await printCosts(`beer × ${copies}`, scaled);
}
