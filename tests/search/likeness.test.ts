import { expect, test } from 'vitest';
import { similarQuestions } from '../../src/authoring/similar-questions.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { relatedThreads } from '../../src/site/data/surroundings/related.ts';
import type { Site } from '../../src/site/site.ts';
import { writeFiles } from '../support/sites.ts';
import { indexSite, post } from './indexed.ts';
import { readSite } from '../../src/build/read-site.ts';

const question = (title: string, body = '', more = {}) =>
  post({ type: 'question', title, ...more }, body);

const files = {
  'content/posts/flat.md': question('Why is my sourdough loaf flat?', 'It never rises.'),
  'content/posts/dense.md': question('Dense sourdough loafs', 'The starter is young.'),
  'content/posts/feed.md': question('Feeding a starter', 'For sourdough.', { tags: ['bread'] }),
  'content/posts/rye.md': question('Is rye harder?', '', { tags: ['bread'] }),
  'content/posts/shut.md': question('Sourdough loaf recipes', '', { closed: { reason: 'broad' } }),
  'content/posts/tyre.md': question('Why is my tyre flat?', 'It was fine.'),
};

async function relatedIn(site: string) {
  const { community } = await loadCommunity(site);
  const built = { community } as Site;
  const related: Record<string, string[]> = {};
  for (const { id, opener } of community.threads.values()) {
    related[id] = (await relatedThreads(built, opener, [])).map((other) => other.id);
  }
  return related;
}

test('a new question is shown the same threads as in the browser, in the same order', async () => {
  const site = writeFiles(files);
  const { engine } = await indexSite(site);
  const title = 'Why does my sourdough starter never rise?';
  const written = await similarQuestions({ title, tags: [] }, await readSite(site));
  const asked = await engine.mostLike(title, { limit: 3, syntax: false, incomplete: false });
  expect(written.map(({ id }) => id)).toEqual(asked.map(({ id }) => id));
  expect(written.map(({ id }) => id).sort()).toEqual(['dense', 'feed', 'flat']);
});

test('one word makes a question similar only if it is in the title', async () => {
  const site = await readSite(writeFiles(files));
  const similar = await similarQuestions({ title: 'My own starter', tags: [] }, site);
  expect(similar.map(({ id }) => id)).toEqual(['feed']);
});

test('related threads are open, and share a tag or two telling words', async () => {
  expect(await relatedIn(writeFiles(files))).toMatchObject({
    flat: ['dense'],
    feed: ['rye'],
    tyre: [],
  });
});

test('a new thread changes the related threads of few others', async () => {
  const topics = ['malt', 'hops', 'yeast', 'water', 'foam', 'keg', 'cask', 'stout', 'porter'];
  const titleOf = (n: number) => `${topics[n % 9]} ${topics[(n % 7) + 1]} ${topics[n % 5]} no${n}`;
  const site = writeFiles(
    Object.fromEntries(
      Array.from({ length: 100 }, (_, n) => [
        `content/posts/q${n}.md`,
        question(titleOf(n), '', { votes: { up: 1 + (n % 11) } }),
      ]),
    ),
  );
  const before = await relatedIn(site);
  const after = await relatedIn(
    writeFiles({ 'content/posts/new.md': question(titleOf(100)) }, site),
  );
  const changed = Object.keys(before).filter((id) => String(before[id]) !== String(after[id]));
  expect(after.new).toHaveLength(5);
  expect(changed.length).toBeLessThanOrEqual(3);
});

test('of two like threads, the one that others link to or duplicate comes first', async () => {
  const folder = writeFiles({
    'content/posts/alone.md': question('Foam one', 'See [above](/posts/alone/).'),
    'content/posts/linked.md': question('Foam two', 'See above.'),
    'content/posts/original.md': question('Foam six', 'See above.'),
    'content/posts/a.md': question('First', '[This](/posts/linked/) and [it](/posts/linked/).'),
    'content/posts/b.md': question('Second', '[That](/posts/original/).'),
    'content/posts/c.md': question('Third', '', {
      closed: { reason: 'duplicate', originals: ['original'] },
    }),
  });
  const site = await indexSite(folder);
  expect(Object.fromEntries(site.links)).toEqual({ linked: 1, original: 2 });
  expect(await site.threads('foam')).toEqual(['original', 'linked', 'alone']);
});

test('on a site of many threads, a stop word that few hold counts as a topic', async () => {
  const fillers = Array.from({ length: 100 }, (_, n) => [
    `content/posts/q${n}.md`,
    question(`Number ${n}`, n % 2 ? 'The meaning of it.' : 'The use of it.'),
  ]);
  const site = await indexSite(
    writeFiles({
      ...Object.fromEntries(fillers),
      'content/posts/liked.md': question('Meaning', 'The meaning.', { votes: { up: 3 } }),
      'content/posts/whom.md': question('Whom', 'Its meaning.'),
    }),
  );
  expect((await site.threads('meaning of whom')).slice(0, 2)).toEqual(['whom', 'liked']);
});
