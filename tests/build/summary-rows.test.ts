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
  expect(copy).toEqual(community);
  expect(JSON.stringify([...copy.posts])).toBe(JSON.stringify([...community.posts]));
});
