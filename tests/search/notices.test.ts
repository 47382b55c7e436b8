import { beforeAll, expect, test } from 'vitest';
import { longestQuery } from '../../src/search/query/query.ts';
import { writeFiles } from '../support/sites.ts';
import { indexSite, type Indexed } from './indexed.ts';
import { snakes } from './snakes.ts';

let site: Indexed;
beforeAll(async () => {
  site = await indexSite(writeFiles(snakes));
});

test.each([
  ['score:5', /from 0 to 1.*votes:5\?/],
  ['score:>=5', /from 0 to 1.*votes:>=5\?/],
  ['score:high', /from 0 to 1\.$/],
  ['votes:1.5', /whole number/],
  ['answers:-1', /a count/],
  ['upvotes:>', /a count/],
  ['votes:5..1', /ends before it starts.*votes:1\.\.5\?/],
  ['created:2025..2024', /created:2024\.\.2025\?/],
  ['created:2024-02-30', /a date/],
  ['created:2024-13', /a date/],
  ['created:03/04/2024', /a date/],
  ['edited:<1fortnight', /an age/],
  ['created:2020..1w', /a date/],
  ['status:clsoed', /any, open, closed.*status:closed\?/],
  ['post_type:constructor', /question, answer, article/],
  ['tag:snaek', /no tag “snaek”.*tag:snake\?/],
  ['tag:kit', /tag:kitchen\?/],
  ['user:"Sampel Asker"', /user:"Sample Asker"\?/],
  ['category:metta', /category:meta\?/],
  ['inquestion:43', /no question/],
  ['bottel', /“bottel”.*bottle\?/],
  ['pedlor', /pedlar\?/],
  ['frig', /frighten\?/],
  ['xyzzy', /“xyzzy”\.$/],
  ['?!', /“\?!”\.$/],
  ['; ?', /no words/],
])('%s finds nothing, and says why', async (query, notice) => {
  expect(await site.ids(query)).toEqual([]);
  expect(await site.notices(query)).toEqual([expect.stringMatching(notice)]);
});

test('a bad value is not dropped from a longer query, and its offer mends that query', async () => {
  const { total, notices } = await site.engine.search('oil score:5 -tag:kitchn');
  expect(total).toBe(0);
  expect(notices.map(({ offer }) => offer?.query)).toEqual([
    'oil votes:5 -tag:kitchn',
    'oil score:5 -tag:kitchen',
  ]);
});

test('a query that matches has no notice', async () => {
  expect(await site.notices('snake oil tag:snake -xyzzy')).toEqual([]);
});

test.each([
  ['viper palm', ['bites', 'palms']],
  ['viper palm tag:snake', ['bites']],
  ['viper palm -snacks', ['bites']],
  ['+viper palm', ['bites']],
  ['"snake oil" palm', ['42']],
  ['viper xyzzy', ['bites']],
])('no post holds all of %s, so those with some are shown', async (query, expected) => {
  expect(await site.ids(query)).toEqual(expected);
  expect(await site.notices(query)).toContain(
    'No post holds all the words. These hold some of them.',
  );
});

test.each(['+viper +palm', 'palm oil tag:snake', 'oil -oil', '"viper palm"'])(
  '%s is not loosened',
  async (query) => {
    expect(await site.engine.search(query)).toMatchObject({ total: 0, notices: [] });
  },
);

test('a qualifier without a value is searched as a word, and that is said', async () => {
  expect(await site.notices('score: 0.5')).toContainEqual(expect.stringContaining('“score:”'));
});

test('a query past the limit is refused, and one at the limit is answered', async () => {
  const longest = 'viper'.padStart(longestQuery, '(');
  expect(await site.ids(longest)).toEqual(['bites']);
  expect(await site.notices(`${longest} `)).toEqual([expect.stringContaining('2,000 characters')]);
});
