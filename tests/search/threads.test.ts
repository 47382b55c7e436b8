import { beforeAll, describe, expect, test, vi } from 'vitest';
import { SearchEngine } from '../../src/search/engine.ts';
import { plainText } from '../../src/search/matching/marked-text.ts';
import { noticeText } from '../../src/search/matching/notices.ts';
import { folderSource } from '../../src/search/reading/folder-source.ts';
import { SiteIndex } from '../../src/search/reading/site-index.ts';
import { writeFiles } from '../support/sites.ts';
import { articles, indexSite, post, type Indexed } from './indexed.ts';
import { now, snakes } from './snakes.ts';

let site: Indexed;
beforeAll(async () => {
  site = await indexSite(writeFiles(snakes), { shardSize: 3 });
});

const found = async (query: string) => (await site.threads(query, { now })).sort().join(' ');
const best = async (query: string) => (await site.engine.threads(query)).threads[0];

test('words may be spread over a question, its answers and their comments', async () => {
  expect(await best('pedlar mineral apothecary')).toMatchObject({
    id: '42',
    url: '/posts/42/',
    answers: 2,
    hasAccepted: true,
    missing: [],
    posts: ['42', '42-no', '42-yes'],
    passages: [
      { url: '/posts/42/', comment: null },
      { url: '/posts/42/#answer-42-no', comment: null },
      { url: '/posts/42/#comment-doubt', comment: 'doubt' },
    ],
  });
});

test('a thread says which words it lacks, stop words aside', async () => {
  const { threads } = await site.engine.threads('Is the Viper frightened of palms?');
  expect(threads.map(({ id, missing }) => [id, ...missing])).toEqual([
    ['bites', 'palms'],
    ['palms', 'Viper', 'frightened'],
  ]);
});

test.each([
  ['a phrase', '"snake oil" viper', '42'],
  ['a phrase in a comment', '"ask an apothecary"', '42'],
  ['a phrase over two posts', '"bottle no"', ''],
  ['a phrase of stop words', '"what to do"', 'bites'],
  ['a required word', '+viper oil', 'bites'],
  ['required words in two posts', '+pedlar +cough', '42'],
  ['a group', '(pedlar cough) viper', '42'],
  ['a choice', '(viper OR cooking) oil', 'bites palms'],
  ['a choice in a sentence', 'is it a (viper OR cooking) oil', 'bites palms'],
  ['a small or among keywords', 'viper or cooking oil', 'bites palms'],
  ['an exclusion, in an answer', 'oil -cough', 'palms'],
  ['an exclusion, in a comment', 'oil -apothecary', 'palms'],
  ['an excluded phrase', 'oil -"mineral oil"', 'palms'],
  ['an exclusion alone', '-oil', 'bites rules'],
  ['a title', 'title:snake viper', '42'],
  ['a comment', 'comment:snake', '42'],
  ['a comment, for a word of a body', 'comment:pedlar', ''],
  ['a prefix', 'apoth*', '42'],
  ['a tag', 'oil tag:kitchen', 'palms'],
  ['a fact of the question', 'cough hasaccepted:yes answers:2', '42'],
  ['a status', 'oil -status:closed', '42'],
  ['a fact of the post with the word', 'cough votes:..-1', '42'],
  ['a fact of another post', 'cough isaccepted:yes', ''],
  ['facts of two posts', 'oil user:sample-asker is:answer', ''],
])('%s is strict: %s finds [%s]', async (_, query, expected) => {
  expect(await found(query)).toBe(expected);
});

test('in a sentence, brackets and a small or are no syntax', async () => {
  expect(await found('is the pedlar (or viper) cooking')).toBe('42 bites palms');
  expect(await found('is it a viper or pedlar when cooking')).toBe('42 bites palms');
});

test('only the posts that pass the qualifiers are shown', async () => {
  expect((await best('bottle is:answer')).posts).toEqual(['42-no']);
});

test('stop words alone are searched for', async () => {
  expect(await found('what')).toBe('bites');
});

test('another order keeps the threads with the most words', async () => {
  expect(await site.threads('snake oil', { order: 'age' })).toEqual(['42']);
  expect(await site.threads('viper palm', { order: 'age' })).toEqual(['bites', 'palms']);
  expect(await site.threads('viper palm', { order: 'score' })).toEqual(['palms', 'bites']);
});

test('comment: finds posts too, and quotes the comment as it reads', async () => {
  expect(await site.ids('apothecary')).toEqual([]);
  const { results } = await site.engine.search('comment:"ask an" comment:apothecaries');
  expect(results.map(({ id, excerpt }) => [id, plainText(excerpt)])).toEqual([
    ['42-yes', 'Which snake was that? Ask an apothecary.'],
  ]);
});

test.each([
  ['snake oil', 'threads'],
  ['oil tag:snake', 'threads'],
  ['tag:snake -is:answer', 'posts'],
])('%s lists %s', async (query, view) => {
  expect(await site.engine.viewFor(query)).toBe(view);
});

test('a typo finds the threads for the nearest spelling, and tells how to insist', async () => {
  const { threads, notices } = await site.engine.threads('mineral bottel');
  expect(threads).toMatchObject([{ id: '42', missing: [] }]);
  expect(notices.map((notice) => noticeText(notice, site.engine.say))).toEqual([
    'No thread holds “bottel”, so these are the threads for “bottle”. To insist, search for +bottel.',
  ]);
  expect(await found(notices[0].offer?.query ?? '')).toBe('');
  expect(await found('bottel is:answer')).toBe('42');
});

test('a typo is mended to a word that only a comment holds', async () => {
  expect(await found('apothecray')).toBe('42');
});

test('of two spellings that are as near, the commoner is sought', async () => {
  const own = await indexSite(articles({ rare: 'Hadmard.', usual: 'Hadamard, or Hadamard.' }));
  expect(await own.threads('hadamrd')).toEqual(['usual']);
});

test('a passage quotes the rare word rather than the common ones', async () => {
  const long = `Pale ale. ${'Filling comes between. '.repeat(20)}Brettanomyces.`;
  const own = await indexSite(articles({ long, a: 'Pale ale.', b: 'Pale ale.', c: 'Pale ale.' }));
  const { threads } = await own.engine.threads('pale ale brettanomyces');
  expect(plainText(threads[0].passages[0].excerpt)).toMatch(/^….*Brettanomyces\.$/);
});

test('where phrases leave nothing, their words are offered', async () => {
  const { total, notices } = await site.engine.threads('File "viper.py", in  snake -"a b"');
  expect([total, notices.at(-1)?.offer?.query]).toEqual([0, 'File viper.py , in snake -"a b"']);
});

test('a text is compared without its syntax, or with its last word as a prefix', async () => {
  const like = async (text: string, syntax: boolean, incomplete: boolean) =>
    (await site.engine.mostLike(text, { limit: 5, syntax, incomplete })).map(({ id }) => id).sort();
  expect(await like('"viper -palm" tag:x', false, false)).toEqual(['bites', 'palms']);
  expect(await like('frig', false, true)).toEqual(['bites']);
  expect(await like('frig ', false, true)).toEqual([]);
  expect(await like('tag:kitchen sna', true, true)).toEqual(['palms']);
  expect(await like('?', false, true)).toEqual([]);
});

test('the order heeds titles, votes, all words, nearness and a whole title', async () => {
  const votes = { up: 40 };
  const ranked = await indexSite(
    writeFiles({
      'content/posts/title.md': post({ title: 'Keeping yeast' }, 'Nothing.'),
      'content/posts/body.md': post({ title: 'One' }, 'Yeast.'),
      'content/posts/liked.md': post({ title: 'Two', votes }, 'Malt is sweet.'),
      'content/posts/both.md': post({ title: 'Malt and barley' }, 'Nothing.'),
      'content/posts/other.md': post({ title: 'Three' }, 'Malt is sweet.'),
      'content/posts/apart.md': post({ title: 'Four' }, 'File is the missing one.'),
      'content/posts/near.md': post({ title: 'Five' }, 'One is the missing file.'),
      'content/posts/famous.md': post({ title: 'Why does foam last?', votes }, 'Foam lasts.'),
      'content/posts/typed.md': post({ title: 'Does foam last?' }, 'Nothing.'),
    }),
  );
  expect(await ranked.threads('yeast')).toEqual(['title', 'body']);
  expect(await ranked.threads('sweet')).toEqual(['liked', 'other']);
  expect((await ranked.threads('malt barley'))[0]).toBe('both');
  expect(await ranked.threads('missing file')).toEqual(['near', 'apart']);
  expect(await ranked.threads('does foam last')).toEqual(['typed', 'famous']);
});

describe('on a site of many threads', () => {
  const bodies = Object.fromEntries(
    Array.from({ length: 90 }, (_, n) => [
      `p${n}`,
      `${n % 9 === 0 ? 'Ale pale' : 'Pale ale'}${' and more'.repeat(n % 7)}.`,
    ]),
  );
  let many: Indexed;
  beforeAll(async () => {
    many = await indexSite(articles(bodies));
  });

  async function search(query: string, limit: number) {
    const source = folderSource(many.outDir);
    const started = vi.spyOn(source, 'importPagefind');
    const engine = new SearchEngine(await SiteIndex.open(source));
    const { total, atMost } = await engine.threads(query, { limit });
    return { total, atMost, pagefind: started.mock.calls.length > 0 };
  }

  test('words do not start Pagefind, and nor does a phrase that the best threads have', async () => {
    expect(await search('pale ale', 20)).toEqual({ total: 90, atMost: false, pagefind: false });
    expect(await search('"pale ale"', 20)).toMatchObject({ atMost: true, pagefind: false });
    expect(await search('"ale pale"', 20)).toEqual({ total: 10, atMost: false, pagefind: true });
  });

  test.each([
    ['pale ale', 90],
    ['"pale ale"', 80],
  ])('the pages for %s neither lose nor repeat a thread', async (query, total) => {
    const pages = [];
    for (let offset = 0; offset < 90; offset += 15) {
      pages.push(...(await many.threads(query, { offset, limit: 15 })));
    }
    expect(pages).toEqual(await many.threads(query));
    expect(new Set(pages).size).toBe(total);
  });
});
