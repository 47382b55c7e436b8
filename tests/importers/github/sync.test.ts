import { expect, test } from 'vitest';
import { writeContent } from '../../loader/load.ts';
import { snapshotOf, textOf } from '../../support/output.ts';
import { follow } from './follow.ts';
import { comment, day, discussion, edited, times } from './repository.ts';

test('with nothing changed, no byte changes', async () => {
  const run = await follow([discussion(1, { comments: [comment('', edited('A.', 'B.'))] })]);
  await run.import();
  const before = snapshotOf(run.site);
  for (const full of [false, true]) {
    expect((await run.sync({ full })).changes()).toBe('No thread changed.');
    expect(snapshotOf(run.site)).toEqual(before);
  }
});

test('a quick pass sees what moves no date in a recent discussion', async () => {
  const voted = comment('Good.');
  const spam = comment('SECRET spam');
  const question = discussion(1, { ...edited('SECRET key', 'No key.'), comments: [voted, spam] });
  const run = await follow([question]);
  await run.import();
  voted.upvoteCount = 3;
  spam.isMinimized = true;
  Object.assign(question.edits[0], { diff: 'deleted', deletedAt: day(5) });
  await run.sync();
  const { opener, answers } = (await run.load()).threads.get('1');
  expect(answers.map(({ votes }) => votes.up)).toEqual([3]);
  expect(opener.revisions.map(({ hidden }) => hidden)).toEqual([true, false]);
  expect(run.allText()).not.toContain('SECRET');
});

test('beyond the first page, a quick pass sees edits, pins, deletions and transfers; --full the rest', async () => {
  const run = await follow(times(120, discussion));
  await run.import();
  const [first, second, third] = run.repo.discussions;
  Object.assign(first, edited('Text of 1.', 'Better.'), { updatedAt: day(300) });
  second.pinned = true;
  third.reactions = { HEART: 1 };
  expect((await run.sync()).changes()).toBe('Threads changed: 2.');

  run.repo.discussions.splice(4, 1, discussion(121, { updatedAt: day(301) }));
  expect((await run.sync()).changes()).toBe('Threads taken down: 1, new: 1.');
  run.repo.discussions.push(discussion(122, { updatedAt: day(0) }));
  expect((await run.sync()).changes()).toBe('Threads new: 1.');
  expect((await run.sync({ full: true })).changes()).toBe('Threads changed: 1.');

  const { posts } = await run.load();
  expect(posts.has('5')).toBe(false);
  expect(['1', '2', '3'].map((id) => posts.get(id))).toMatchObject([
    { body: 'Better.' },
    { pinned: true },
    { reactions: [{ count: 1 }] },
  ]);
});

test('a discussion that leaves the chosen categories is taken down', async () => {
  const run = await follow(times(2, discussion));
  await run.import({ category: ['q-a'] });
  run.repo.discussions[0].category = 'ideas';
  expect((await run.sync()).changes()).toBe('Threads taken down: 1.');
});

test('a renamed category takes its discussions along', async () => {
  const run = await follow([discussion(1)]);
  await run.import();
  run.repo.categories[1].slug = run.repo.discussions[0].category = 'help';
  await run.sync();
  const { posts, settings } = await run.load();
  expect(posts.get('1').category).toBe('help');
  expect(settings.categories.map(({ id }) => id).sort()).toEqual(['help', 'ideas']);
});

test('an empty listing takes nothing down', async () => {
  const run = await follow([discussion(1)]);
  await run.import();
  run.repo.discussions.length = 0;
  await expect(run.sync()).rejects.toThrow('nothing is taken down');
  expect((await run.load()).threads.size).toBe(1);
});

test("the owner's edit stays, and is named", async () => {
  const run = await follow([discussion(1)]);
  await run.import();
  const file = 'posts/1-discussion-1/question.md';
  writeContent({ [file]: 'Mine.' }, run.site);
  run.repo.discussions[0].upvoteCount = 1;
  expect((await run.sync()).changes()).toContain('Conflicts: 1');
  expect(textOf(run.site, `content/${file}`)).toBe('Mine.');
});
