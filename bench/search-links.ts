// Ranking beside plain BM25, by every link between two threads, in both directions.
// Usage: npm run bench -- search-links [<folder of Discourse topics> <the forum's origin>]
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { importSite } from '../src/importers/discourse/index.ts';
import { type Corpus, corpusOfDump, corpusOfSite } from './search/corpus.ts';
import {
  type Indexer,
  type Link,
  linksInTexts,
  postLinks,
  questionsOf,
  ranksOf,
} from './search/linked-questions.ts';
import { plainBm25 } from './search/plain-bm25.ts';
import { indexerOf, responsa } from './search/sides.ts';

const dumps = resolve(process.env.RESPONSA_DUMPS ?? '../shared/dumps');
const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true });
});
const newFolder = (): string => mkdtempSync(join(scratch, 'folder-'));

const indexers: Record<string, Indexer> = {
  Responsa: indexerOf(responsa, newFolder),
  BM25: (corpus) => Promise.resolve(plainBm25(corpus)),
};

async function printRanks(name: string, corpus: Corpus, listed: readonly Link[]): Promise<void> {
  const links = [...listed, ...linksInTexts(corpus)];
  const both = links.flatMap(([from, to]): Link[] => [
    [from, to],
    [to, from],
  ]);
  const rows = [];
  for (const seeking of ['earlier', 'later'] as const) {
    const questions = questionsOf(both, corpus.community, seeking);
    if (questions.length === 0) continue;
    for (const [side, index] of Object.entries(indexers)) {
      const ranks = await ranksOf(questions, corpus, index);
      const within = (last: number): number => ranks.filter((rank) => rank <= last).length;
      const reciprocal = ranks.reduce((sum, rank) => sum + 1 / rank, 0) / ranks.length;
      rows.push({
        seeking,
        side,
        titles: ranks.length,
        'top 3': within(3),
        'top 10': within(10),
        'mean reciprocal rank': +reciprocal.toFixed(3),
      });
    }
  }
  console.log(name);
  console.table(rows);
}

for (const entry of readdirSync(dumps, { withFileTypes: true })) {
  if (entry.isFile()) continue;
  const dump = join(dumps, entry.name);
  await printRanks(entry.name, await corpusOfDump(dump, newFolder()), await postLinks(dump));
}
const [source, origin] = process.argv.slice(2);
if (source && origin) {
  const site = newFolder();
  await importSite({ source, site, origin });
  await printRanks(basename(source), await corpusOfSite(site), []);
}
