import { expect, test } from 'vitest';
import { loadClean, markdown } from './load.ts';

async function revisionsOf(...texts: string[]) {
  const snapshots = texts
    .slice(0, -1)
    .map((text, index) => [`posts/a.history/${index + 1}.md`, text]);
  const { posts } = await loadClean({
    ...Object.fromEntries(snapshots),
    'posts/a.md': texts.at(-1),
  });
  return posts.get('a')?.revisions ?? [];
}

test('snapshots come first, and the file is the current revision', async () => {
  const revisions = await revisionsOf(
    markdown('title: Old\ntags: [a]\nvotes: whatever', 'One.'),
    markdown('title: New\nedited: { date: 2024-03-03 }', 'Two.'),
    markdown(
      'title: Old\nauthor: asker\ncreated: 2024-03-02\nedited: { author: editor, date: 2024-03-04, summary: Undo, rollbackTo: 1 }',
      'One.',
    ),
  );
  expect(revisions).toMatchObject([
    {
      number: 1,
      author: 'asker',
      date: '2024-03-02T00:00:00.000Z',
      summary: null,
      title: 'Old',
      tags: ['a'],
      body: 'One.',
    },
    {
      number: 2,
      author: null,
      date: '2024-03-03T00:00:00.000Z',
      title: 'New',
      tags: [],
      body: 'Two.',
    },
    { number: 3, author: 'editor', summary: 'Undo', rollbackTo: 1, body: 'One.' },
  ]);
});

test('snapshot 10 comes after snapshot 9', async () => {
  const bodies = Array.from({ length: 12 }, (_, index) => `Text ${index}`);
  expect((await revisionsOf(...bodies)).map(({ body }) => body)).toEqual(bodies);
});

test('a hidden snapshot is listed with its author and without any of its text', async () => {
  const revisions = await revisionsOf(
    markdown(
      'hidden: true\ntitle: secret\ntags: [secret]\nedited: { author: asker, summary: secret }',
      'secret',
    ),
    'Clean.',
  );
  expect(revisions).toMatchObject([{ hidden: true, author: 'asker' }, { hidden: false }]);
  expect(JSON.stringify(revisions)).not.toContain('secret');
});

test.each([
  ['2024-03-01', [true, false, false, false]],
  ['2024-03-03', [true, false, false, false]],
  ['2024-03-04', [true, true, true, false]],
  ['2030-01-01', [true, true, true, false]],
])(
  'hideHistoryBefore %s hides what is or may be older, but never the present',
  async (date, hidden) => {
    const revisions = await revisionsOf(
      'Undated.',
      markdown('edited: 2024-03-03'),
      'Undated, but later.',
      markdown(`edited: 2024-03-05\nhideHistoryBefore: ${date}`),
    );
    expect(revisions.map((revision) => revision.hidden)).toEqual(hidden);
    expect(revisions.map(({ body }) => body === '')).toEqual(hidden);
  },
);

test('a snapshot that names no category has that of the next revision', async () => {
  const revisions = await revisionsOf(
    markdown('title: A', 'One.'),
    markdown('title: A\ncategory: Attic', 'Two.'),
    markdown('title: A', 'Three.'),
    markdown('title: A\ncategory: Meta', 'Four.'),
  );
  expect(revisions.map(({ category }) => category)).toEqual(['Attic', 'Attic', 'Meta', 'Meta']);
});
