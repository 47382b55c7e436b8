import { beforeAll, expect, test } from 'vitest';
import { helpSections, searchData } from '../../src/site/search/data.ts';
import { writeFiles } from '../support/sites.ts';
import { indexSite, type Indexed } from './indexed.ts';
import { now, snakes } from './snakes.ts';

let site: Indexed;
beforeAll(async () => {
  site = await indexSite(writeFiles(snakes));
});

const found = async (query: string) => (await site.ids(query, { now })).join(' ');

const helpFinds: Record<string, string> = {
  'snake oil': '42 42-no',
  '"snake oil"': '42',
  'snake -oil': 'bites',
  'snake -"snake oil"': '42-no bites',
  '+snake oil': '42 42-no',
  'sna*': '42 42-no bites palms',
  'snake OR viper': '42 42-no bites',
  '(snake oil) OR viper': '42 42-no bites',
  'title:snake': '42',
  'comment:snake': '42-yes',
  'tag\\:snake': '42 42-no bites',
  'tag:snake': '42 42-no 42-yes bites',
  '-tag:snake': 'palms rules',
  '[snake]': '42 42-no 42-yes bites',
  'answers:0': 'bites palms',
  'user:sample-asker': '42 palms',
  'user:"Sample Asker"': '42 palms',
  'score:0.5': '42 42-no bites palms rules',
  'score:<0.5': '42-yes',
  'votes:4': '42 42-no',
  'votes:-1..1': 'bites palms rules',
  'upvotes:4': '42',
  'downvotes:>0': '42-no 42-yes',
  'revisions:>=2': '42-no',
  'created:>1w': '42 42-no 42-yes palms',
  'created:2024-03': '42 42-no',
  'created:>=2024-03-02': '42 42-no 42-yes bites',
  'edited:>2y': '42-no',
  'post_type:answer': '42-no 42-yes',
  'is:question': '42 bites palms',
  'category:qa': '42 42-no 42-yes bites',
  'status:closed': 'palms',
  'source:imported': 'palms',
  'hasaccepted:no': 'bites palms',
  'isaccepted:yes': '42-no',
  'inquestion:42': '42 42-no 42-yes',
};

const english = { base: '/', wording: { language: 'en', words: {} } };

test.each(helpSections(english).flatMap(({ examples }) => examples.map(({ query }) => query)))(
  'the help’s example %s finds what it says, in any letter case',
  async (query) => {
    for (const typed of [query, query.toUpperCase(), query.toLowerCase()]) {
      expect(await found(typed)).toBe(helpFinds[query]);
    }
  },
);

test('the hints are the eight that readers of Codidact know', () => {
  expect(
    searchData(english)
      .hints.map(({ query }) => query)
      .sort(),
  ).toEqual(
    'tag:snake|answers:0|user:xxxx|score:0.5|"snake oil"|votes:4|created:<1w|post_type:xxxx'
      .split('|')
      .sort(),
  );
});

test.each([
  ['“snake oil”', '42'],
  ['„snake oil“', '42'],
  ['-«snake oil» snake', '42-no bites'],
  ['"oil snake"', ''],
  ['"snakes"', 'bites'],
  ['-oil', '42-yes bites rules'],
  ['-(snake OR oil)', '42-yes rules'],
  ['oil pedlar OR palm', '42 palms'],
  ['snake OR palm is:question -[remedies]', 'bites palms'],
  ['tag:(adder OR kitchen)', 'bites palms'],
  ['title:(snake OR bite)', '42 bites'],
  ['title:"oil work"', '42'],
  ['tag:serpent', '42 42-no 42-yes bites'],
  ['tag:adder', 'bites'],
  ['remedies', '42'],
  ['category:"site talk"', 'palms rules'],
  ['post_type:1', '42 bites palms'],
  ['post_type:2', '42-no 42-yes'],
  ['post_type:article', 'rules'],
  ['status:open source:native is:question', '42 bites'],
  ['status:any source:any is:question', '42 bites palms'],
  ['isaccepted:no', '42-yes'],
  ['answers:>=0', '42 bites palms'],
  ['score:=0.75', '42'],
  ['score:.6..0.75', '42 palms'],
  ['votes:=4', '42'],
  ['votes:..-1', '42-yes'],
  ['created:>2024-03', '42-yes bites'],
  ['created:<=2024-03', '42 42-no palms'],
  ['created:<2024', 'palms'],
  ['created:2023..2024-03-02', '42 palms'],
  ['created:<1w', 'bites'],
  ['created:3d', 'bites'],
  ['created:=2y', '42 42-no 42-yes'],
  ['created:47h..2881m', 'bites'],
  ['created:<172800s', ''],
  ['created:>40mo', 'palms'],
])('%s finds [%s]', async (query, expected) => {
  expect(await found(query)).toBe(expected);
});

test('an answer is found by its own text, and shows under its question’s title', async () => {
  expect(await found('work')).toBe('42');
  const { results } = await site.engine.search('cough');
  expect(results).toMatchObject([
    { url: '/posts/42/#answer-42-yes', title: [{ text: 'Does snake oil work?' }], score: 2 / 7 },
  ]);
});

test.each([
  ['score', '42-no 42 palms bites 42-yes'],
  ['relevance', '42-no 42 palms bites 42-yes'],
  ['age', 'bites 42-yes 42-no 42 palms'],
  ['activity', 'bites 42-no 42 42-yes palms'],
] as const)('qualifiers alone can be ordered by %s', async (order, expected) => {
  expect((await site.ranked('-is:article', { order })).join(' ')).toBe(expected);
});

test('the total counts all matches, whatever is shown', async () => {
  const { total, results } = await site.engine.search('status:any', { offset: 1, limit: 2 });
  expect([total, ...results.map(({ id }) => id)]).toEqual([6, '42', 'palms']);
});
