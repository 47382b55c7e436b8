import { expect, test } from 'vitest';
import { summaryFrom, summaryRow } from '../../src/build/reading/summary-rows.ts';
import { communityFrom, copyOf } from '../../src/build/rendering/community-copy.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { summariseThread } from '../../src/model/summary.ts';
import { post, sampleSite } from '../site/sample-site.ts';
import { writeFiles } from '../support/sites.ts';
import { readAsBuild } from './read-as-build.ts';

const unlikeItsQuestion = () =>
  writeFiles({
    'content/posts/q/question.md': post({
      language: 'fr',
      pinned: true,
      license: 'CC0-1.0',
      source: 'https://example.org/q',
      locked: true,
    }),
    'content/posts/q/answer-a.md': 'A sample answer.',
  });

test.each([
  ['the demo', () => '.'],
  ['the sample site', sampleSite],
  ['an answer that is unlike its question', unlikeItsQuestion],
])('every summary of %s comes back from its row', async (_, site) => {
  const { community } = await loadCommunity(site());
  const summaries = [...community.threads.values()].map(summariseThread);
  const rows = JSON.parse(JSON.stringify(summaries.map(summaryRow)));
  expect(summaries.some(({ answers }) => answers.length > 0)).toBe(true);
  expect(rows.map(summaryFrom)).toEqual(summaries);
});

test("a worker's copy of a community has the same JSON, since that is hashed", async () => {
  const { community } = await readAsBuild(sampleSite());
  const copy = communityFrom(structuredClone(copyOf(community)));
  expect({ ...copy, threads: new Map(copy.threads), posts: new Map(copy.posts) }).toEqual(
    community,
  );
  expect(JSON.stringify([...copy.posts])).toBe(JSON.stringify([...community.posts]));
});

test("a worker's copy finds each post of a site that fills several batches", async () => {
  const { community } = await readAsBuild(unlikeItsQuestion());
  const [{ opener, answers }] = community.threads.values();
  const threads = Array.from({ length: 2500 }, (_, n) => ({
    id: `é${n}`,
    opener: { ...opener, id: `é${n}`, thread: `é${n}` },
    answers: [{ ...answers[0], id: `a${n}`, thread: `é${n}` }],
  }));
  const copy = communityFrom(
    copyOf({ ...community, threads: new Map(threads.map((thread) => [thread.id, thread])) }),
  );
  for (const thread of threads.toReversed()) {
    expect(copy.posts.get(thread.answers[0].id)).toEqual(thread.answers[0]);
    expect(copy.threads.get(thread.id)).toEqual(thread);
  }
  expect([copy.posts.size, copy.posts.get('é2500')]).toEqual([5000, undefined]);
});
