import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { corpusOfDump } from '../../bench/search/corpus.ts';
import { hitsOf, linkedQuestions } from '../../bench/search/linked-questions.ts';
import { plainBm25 } from '../../bench/search/plain-bm25.ts';
import { rankingOf } from '../../bench/search/ranking.ts';
import { responsa } from '../../bench/search/sides.ts';
import { dumpFolder, dumpNames, succeed, temporaryFolder } from '../support/sites.ts';
import { clausesFor, now, textQueries } from './generated-queries.ts';
import { indexSite, type Indexed } from './indexed.ts';
import { scanned, type Scanned } from './plain-scan.ts';

describe.for(dumpNames)('on %s', (name) => {
  const dump = dumpFolder(name);
  let site: Indexed;
  let posts: Scanned[];

  beforeAll(async () => {
    if (!dump) return;
    const folder = join(temporaryFolder(), 'site');
    succeed(['import', 'stackexchange', dump, folder]);
    // One dump is a single shard, and the other is two.
    site = await indexSite(folder, name === 'beer' ? {} : { shardSize: 600 });
    posts = await Promise.all(
      [...site.community.posts.values()].map(async (post) =>
        scanned(post, await site.textOf(post), site.community),
      ),
    );
  });

  test.skipIf(!dump)('generated queries find the posts that a plain scan finds', async () => {
    let telling = 0;
    const agrees = fc.asyncProperty(clausesFor(posts), fc.boolean(), async (clauses, shout) => {
      const text = clauses.map((clause) => clause.text).join(' ');
      const expected = posts.filter((post) => clauses.every(({ holds }) => holds(post)));
      const { results, notices } = await site.engine.search(shout ? text.toUpperCase() : text, {
        now,
      });
      const loosened = notices.some((notice) => notice.text.includes('hold some'));
      const ids = results.map(({ id }) => id);
      expect(loosened ? [] : ids.sort(), text).toEqual(expected.map(({ post }) => post.id).sort());
      if (expected.length > 0 && expected.length < posts.length) telling += 1;
    });
    await fc.assert(agrees, { seed: 3, numRuns: 500, endOnFailure: true });
    expect(telling).toBeGreaterThan(200);
  });

  test.skipIf(!dump)(
    'what is required or excluded finds the threads that a scan finds',
    async () => {
      const threads = [...Map.groupBy(posts, ({ post }) => post.thread)];
      const clause = fc.oneof(...textQueries(posts));
      let telling = 0;
      const agrees = fc.asyncProperty(clause, clause, async (wanted, unwanted) => {
        const holds = (own: Scanned[], clause: typeof wanted) =>
          own.some((post) => clause.holds(post) || clause.holds({ ...post, text: post.comments }));
        const expected = threads.filter(([, own]) => holds(own, wanted) && !holds(own, unwanted));
        const text = `+${wanted.text} -(${unwanted.text})`;
        const outcome = await site.engine.threads(text, { order: 'age', limit: 5 });
        expect(outcome.total, text).toBe(expected.length);
        expect(
          expected.map(([id]) => id),
          text,
        ).toEqual(expect.arrayContaining(outcome.threads.map(({ id }) => id)));
        if (expected.length > 0) telling += 1;
      });
      await fc.assert(agrees, { seed: 3, numRuns: 60, endOnFailure: true });
      expect(telling).toBeGreaterThan(20);
    },
  );

  test.skipIf(!dump)('a question is found by its title, and by its longest words', async () => {
    const sample = posts.map(({ post }) => post).filter((_, place) => place % 4 === 0);
    const ranking = await rankingOf(sample, (query) => site.ranked(query, { limit: 3 }));
    expect(ranking.titleFirst).toBeGreaterThanOrEqual(0.95);
    expect(ranking.longestWordsInTopThree).toBeGreaterThanOrEqual(0.95);
    const asThreads = await rankingOf(sample, (query) => site.threads(query, { limit: 3 }));
    expect(asThreads.titleFirst).toBeGreaterThanOrEqual(0.99);
  });
});

const meta = dumpFolder('raspberrypi-meta') ?? '';

test.skipIf(!meta)(
  'a linked question finds the earlier thread more often than by BM25',
  async () => {
    const corpus = await corpusOfDump(meta, join(temporaryFolder(), 'site'));
    const linked = await linkedQuestions(meta, corpus.community);
    const plain = await hitsOf(linked, corpus, async (rest) => plainBm25(rest));
    const own = await hitsOf(linked, corpus, async (rest) => {
      const visit = await (await responsa(rest, temporaryFolder()))();
      return (title) => visit.search(title, 10);
    });
    expect(plain).toBeGreaterThan(40);
    expect(own).toBeGreaterThanOrEqual(1.05 * plain);
  },
);
