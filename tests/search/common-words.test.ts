import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { SearchEngine } from '../../src/search/engine.ts';
import { commonFrom } from '../../src/search/indexing/common-stems.ts';
import { frequentFrom } from '../../src/search/indexing/position-lists.ts';
import { folderSource } from '../../src/search/reading/folder-source.ts';
import { SiteIndex } from '../../src/search/reading/site-index.ts';
import { IndexUnavailable } from '../../src/search/search-folder.ts';
import { writeFiles } from '../support/sites.ts';
import { articles, indexSite, post, type Indexed, searchFolder } from './indexed.ts';

const often = (words: string) => `${words}, `.repeat(commonFrom(0));

const files = {
  'content/posts/often.md': post({ title: 'One' }, often('Yeast')),
  'content/posts/once.md': post({ title: 'Two' }, 'Wild yeasts are slow.'),
  'content/posts/part.md': post({ title: 'Three' }, 'Call `pitchYeast`, then wait for a day.'),
  'content/posts/tag.md': post({ title: 'Four', tags: ['yeast'] }, 'Nothing.'),
  'content/posts/title.md': post({ title: 'Five yeasts' }, 'Nothing.'),
  'content/posts/without.md': post({ title: 'Six' }, 'Wild hops.'),
};

let site: Indexed;
beforeAll(async () => {
  site = await indexSite(writeFiles(files), { shardSize: 3 });
});

test.each([
  ['yeasts', 'often once part tag title'],
  ['-yeast', 'without'],
  ['wild yeast', 'once'],
  ['title:yeast', 'title'],
  ['"yeasts"', 'once title'],
  ['"wild yeasts"', 'once'],
  ['"wild yeast"', ''],
])('a common word is matched like any other in %s', async (query, ids) => {
  expect((await site.ids(query)).join(' ')).toBe(ids);
});

test('a common word ranks by title, then tags, then how often the body has it', async () => {
  expect((await site.ranked('yeast')).slice(0, 3)).toEqual(['title', 'tag', 'often']);
});

test('a common word alone does not start Pagefind', async () => {
  const source = folderSource(site.outDir);
  const started = vi.spyOn(source, 'importPagefind');
  const { total } = await new SearchEngine(await SiteIndex.open(source)).search('yeast');
  expect([total, started.mock.calls]).toEqual([5, []]);
});

test('a search fails without the list of its common word', async () => {
  const { outDir } = await indexSite(articles({ often: often('Yeast') }));
  const lists = join(outDir, 'search-data', 'lists');
  for (const file of readdirSync(lists)) rmSync(join(lists, file));
  await expect(searchFolder(outDir, 'yeast', {})).rejects.toThrow(IndexUnavailable);
});

describe('a form that is frequent in one shard and rare in the others', () => {
  const bodies = {
    frequent: 'malt '.repeat(frequentFrom),
    ...Object.fromEntries(Array.from({ length: 8 }, (_, n) => [`rare${n}`, `Pale malt ${n}.`])),
    other: 'Malty, with maltose.',
    apart: 'Pale\n\nmalt',
  };
  let mixed: Indexed;
  beforeAll(async () => {
    mixed = await indexSite(articles(bodies), { shardSize: 4 });
  });

  test.each([
    ['"malt"', 10],
    ['"malt malt"', 1],
    ['"pale malt"', 8],
    ['"malt 3"', 1],
    ['mal*', 11],
    ['pale.mal*', 8],
  ])('is found in all of them by %s', async (query, total) => {
    expect(await mixed.ids(query)).toHaveLength(total);
  });

  test('is not answered for without its positions', async () => {
    const { outDir } = await indexSite(articles(bodies), { shardSize: 4 });
    rmSync(join(outDir, 'search-data', 'positions'), { recursive: true });
    await expect(searchFolder(outDir, '"pale malt"', {})).rejects.toThrow(IndexUnavailable);
  });
});

test('a phrase of frequent forms does not start Pagefind', async () => {
  const { outDir } = await indexSite(articles({ a: often('of the'), b: 'The of.', c: 'Of the.' }));
  const source = folderSource(outDir);
  const started = vi.spyOn(source, 'importPagefind');
  const { results } = await new SearchEngine(await SiteIndex.open(source)).search('"of the"');
  expect([results.map(({ id }) => id), started.mock.calls]).toEqual([['a', 'c'], []]);
});
