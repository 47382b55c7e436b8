// The CPU time and size of the search index of copies of `beer`, with and without `compact: true`.
// Usage: npm run bench -- search-index [copies, default 10]
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { PutFile } from '../src/model/file.ts';
import type { Post } from '../src/model/post.ts';
import { cardOf, indexShard, joinShards, shardsOf } from '../src/search/index.ts';
import { writeScaledDump } from './scaled-dump.ts';
import { type Corpus, corpusOfDump } from './search/corpus.ts';

interface Seconds {
  /** Of this process, with the threads that compile and collect garbage. */
  readonly own: number;
  /** Zero where there is no `/proc`. */
  readonly pagefind: number;
}

function cpuSeconds(): Seconds {
  const { user, system } = process.cpuUsage();
  const stat = existsSync('/proc/self/stat') ? readFileSync('/proc/self/stat', 'utf8') : '';
  const [childUser = 0, childSystem = 0] = stat.split(') ').at(-1)?.split(' ').slice(13) ?? [];
  return { own: (user + system) / 1e6, pagefind: (Number(childUser) + Number(childSystem)) / 100 };
}

async function timed<Result>(times: Seconds[], work: () => Promise<Result>): Promise<Result> {
  const before = cpuSeconds();
  const result = await work();
  const { own, pagefind } = cpuSeconds();
  times.push({ own: own - before.own, pagefind: pagefind - before.pagefind });
  return result;
}

const rounded = (number: number): number => Number(number.toFixed(2));
const sum = (numbers: number[]): number => rounded(numbers.reduce((a, b) => a + b, 0));
const totals = (times: Seconds[]): number[] => times.map(({ own, pagefind }) => own + pagefind);

async function figuresOf({ community, bodies }: Corpus, compact: boolean): Promise<object> {
  const textOf = (post: Post): Promise<string> => Promise.resolve(bodies.get(post)?.text ?? '');
  const sizes: number[] = [];
  const put: PutFile = (_, content) => void sizes.push(Buffer.byteLength(content));
  const times: Record<'cards' | 'shards' | 'join', Seconds[]> = { cards: [], shards: [], join: [] };
  const members = shardsOf(community);
  const summaries: Uint8Array[] = [];
  for (const [number, threads] of members.entries()) {
    const cards = await timed(times.cards, () =>
      Promise.all(threads.map((thread) => cardOf(thread, { textOf }))),
    );
    const input = { language: community.settings.language, number, cards, compact };
    const { files, summary } = await timed(times.shards, () => indexShard(input));
    for (const [path, content] of files) put(path, content);
    summaries.push(summary);
  }
  const routes = { base: '/' };
  await timed(times.join, () =>
    joinShards({ community, routes, members, summaries, compact, put }),
  );
  const thousands = community.posts.size / 1000;
  return {
    'in all, s': sum(totals(Object.values(times).flat())),
    'of it Pagefind, s': sum(times.shards.map(({ pagefind }) => pagefind)),
    'slowest shard, s': rounded(Math.max(...totals(times.shards))),
    'mean shard, s': rounded(sum(totals(times.shards)) / members.length),
    'join, s': sum(totals(times.join)),
    'summaries, MB': sum(summaries.map(({ length }) => length / 1e6)),
    'files per 1,000 posts': Math.round(sizes.length / thousands),
    'MB per 1,000 posts': rounded(sum(sizes) / 1e6 / thousands),
  };
}

const beer = resolve(process.env.RESPONSA_DUMPS ?? '../shared/dumps', 'beer');
const copies = Number(process.argv[2] ?? 10);
const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
try {
  await writeScaledDump(beer, copies, join(scratch, 'dump'));
  const corpus = await corpusOfDump(join(scratch, 'dump'), join(scratch, 'site'));
  console.log(`beer × ${copies}: ${corpus.community.posts.size} posts`);
  console.table({
    default: await figuresOf(corpus, false),
    compact: await figuresOf(corpus, true),
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
