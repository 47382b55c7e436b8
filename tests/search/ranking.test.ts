import { expect, test } from 'vitest';
import { writeFiles } from '../support/sites.ts';
import { indexSite, post } from './indexed.ts';

const popular = { up: 500, down: 0 };
const disliked = { up: 0, down: 9 };
const files = {
  'content/posts/body.md': post({ title: 'One', votes: popular }, 'Yeast, '.repeat(30)),
  'content/posts/tag.md': post({ title: 'Two', tags: ['yeast'] }, 'Nothing.'),
  'content/posts/title.md': post(
    { title: 'Three ways to keep yeast', votes: disliked },
    'Nothing.',
  ),
  'content/posts/tie-1.md': post({ title: 'Four', votes: disliked }, 'Malt is sweet.'),
  'content/posts/tie-2.md': post({ title: 'Five', votes: popular }, 'Malt is very sweet too.'),
  'content/posts/order-1.md': post({ title: 'Six' }, 'File is the missing one.'),
  'content/posts/order-2.md': post({ title: 'Seven' }, 'One is the missing file.'),
};

test.each([1, 100])('ranking holds with shards of %i', async (shardSize) => {
  const site = await indexSite(writeFiles(files), { shardSize });
  expect(await site.ranked('yeast'), 'title, tags, body').toEqual(['title', 'tag', 'body']);
  expect(await site.ranked('malt'), 'score breaks near-ties').toEqual(['tie-2', 'tie-1']);
  expect(await site.ranked('missing file'), 'words in order').toEqual(['order-2', 'order-1']);
  expect((await site.ranked('malt sweet nothing')).slice(0, 2), 'more of the words').toEqual([
    'tie-2',
    'tie-1',
  ]);
});

test('the post whose whole title was typed comes first', async () => {
  const site = await indexSite(
    writeFiles({
      'content/posts/own.md': post({ title: 'Dry yeast', votes: disliked }, 'Nothing.'),
      'content/posts/other.md': post(
        { title: 'Yeast, dry', votes: popular },
        'Dry yeast. '.repeat(9),
      ),
    }),
  );
  expect(await site.ranked('dry yeast')).toEqual(['own', 'other']);
  expect(await site.ranked('dry yeasts')).toEqual(['other', 'own']);
});
