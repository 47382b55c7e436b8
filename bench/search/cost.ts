import { resultsPerPage } from '../../src/site/search/page/state.ts';
import { median } from '../median.ts';
import type { Corpus } from './corpus.ts';
import { longestWords } from './ranking.ts';
import type { Side, StartVisit } from './sides.ts';
import { traceOf } from './trace.ts';

/** Each figure has a value for each side. */
export type Figures = Record<string, number[]>;

const queryKinds: Record<string, (title: string) => string> = {
  '1 word': (title) => longestWords(title, 1),
  '3 words': (title) => longestWords(title, 3),
  'whole title': (title) => title,
  '2-word phrase': middlePhrase,
  'quoted title': (title) => `"${title.replaceAll('"', '')}"`,
  '4-letter prefix': (title) => `${longestWords(title, 1).slice(0, 4)}*`,
};

function middlePhrase(title: string): string {
  const words = title.match(/[\p{L}\p{N}]+/gu) ?? [];
  const middle = Math.floor(words.length / 2);
  return `"${words.slice(middle - 1, middle + 1).join(' ')}"`;
}

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The kilobytes that each query costs as the first of a visit. */
async function firstSearchKilobytes(
  start: StartVisit,
  queries: readonly string[],
): Promise<number[]> {
  const sizes = [];
  for (const query of queries) {
    const fresh = await start();
    await fresh.search(query, resultsPerPage);
    sizes.push(fresh.transferred() / 1000);
  }
  return sizes;
}

/**
 * For each side, the milliseconds that each query takes, asked once, in a visit that has searched
 * before. The sides take turns, so that other work on the machine slows them alike.
 */
async function laterSearchMilliseconds(
  sides: readonly StartVisit[],
  queries: readonly string[],
): Promise<number[][]> {
  const runs = await Promise.all(
    sides.map(async (start) => ({ visit: await start(), times: new Array<number>() })),
  );
  // A prefix, so that Pagefind is started on both sides.
  for (const { visit } of runs) await visit.search('firs*', resultsPerPage);
  for (const query of queries) {
    for (const { visit, times } of runs) {
      times.push(await milliseconds(() => visit.search(query, resultsPerPage)));
    }
  }
  return runs.map(({ times }) => times);
}

export async function costsOf(
  corpus: Corpus,
  sides: readonly Side[],
  newFolder: () => string,
): Promise<Figures> {
  const titles = Array.from(corpus.community.threads.values(), ({ opener }) => opener.title);
  const starts: StartVisit[] = [];
  const [indexing, tracing]: [number[], number[]] = [[], []];
  for (const side of sides) {
    indexing.push(await milliseconds(async () => starts.push(await side(corpus, newFolder()))));
  }
  for (const start of starts) {
    tracing.push(
      await milliseconds(async () => (await start()).search(traceOf(titles), resultsPerPage)),
    );
  }
  const figures: Figures = { 'cold index, ms': indexing, 'first search, stack trace, ms': tracing };

  const step = Math.floor(titles.length / 31);
  const sample = titles.filter((_, place) => place % step === 0);
  for (const [kind, queryOf] of Object.entries(queryKinds)) {
    const queries = sample.map(queryOf);
    const sizes = [];
    for (const start of starts) sizes.push(await firstSearchKilobytes(start, queries));
    const times = await laterSearchMilliseconds(starts, queries);
    figures[`first search, ${kind}, median kB`] = sizes.map(median);
    figures[`first search, ${kind}, most kB`] = sizes.map((own) => Math.max(...own));
    figures[`later search, ${kind}, median ms`] = times.map(median);
  }
  return figures;
}
