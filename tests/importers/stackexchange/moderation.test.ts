import { expect, test } from 'vitest';
import { answer, day, importTables, origin, past, question } from './sample-dumps.ts';

const closed = (id: number) => question(id, { ClosedDate: day(5) });

test.each([
  [2, 'off-topic'],
  [102, 'off-topic'],
  [3, 'not-constructive'],
  [4, 'unclear'],
  [103, 'unclear'],
  [104, 'too-generic'],
  [105, 'opinion-based'],
  [7, 'too localized'],
  [999, null],
])('close reason %i is %s', async (Comment, reason) => {
  const { post } = await importTables({
    Posts: [closed(1)],
    PostHistory: [past(1, 10, 5, { Comment, UserId: 3, Text: 'not JSON' })],
  });
  expect(post(1).closed).toMatchObject({ reason, author: '3', date: `${day(5)}Z` });
});

test.each([1, 101])('a duplicate (reason %i) names its originals and voters', async (Comment) => {
  const Voters = [{ DisplayName: 'sample-a' }, { DisplayName: 'sample-b' }];
  const Text = JSON.stringify({ OriginalQuestionIds: [2, 3, 99], Voters });
  const { post } = await importTables({
    Posts: [closed(1), question(2), question(3, { DeletionDate: day(6) })],
    PostHistory: [past(1, 10, 5, { Comment, Text })],
  });
  expect(post(1).closed).toMatchObject({
    reason: 'duplicate',
    originals: ['2', `${origin}/questions/3`, `${origin}/questions/99`],
    note: 'By the votes of sample-a, sample-b.',
  });
});

test('without a history, PostLinks.xml tells a duplicate from a mere link', async () => {
  const { post } = await importTables({
    Posts: [closed(1), question(2), closed(3)],
    PostLinks: [
      { PostId: 1, RelatedPostId: 2, LinkTypeId: 3 },
      { PostId: 2, RelatedPostId: 3, LinkTypeId: 3 },
      { PostId: 3, RelatedPostId: 2, LinkTypeId: 1 },
    ],
  });
  expect(post(1).closed).toMatchObject({ reason: 'duplicate', originals: ['2'] });
  expect(post(2).closed).toBeNull();
  expect(post(3).closed).toMatchObject({ reason: null, date: `${day(5)}Z` });
});

test('what was undone stays in the timeline, and each event shows once', async () => {
  const { post } = await importTables({
    Posts: [question(1), answer(2, 1)],
    PostHistory: [
      ...[10, 11, 14, 15, 14].map((type, index) => past(1, type, index + 2)),
      ...[12, 13].map((type, index) => past(2, type, index + 3)),
    ],
  });
  const timeline = (id: number) => post(id).events.map(({ type }) => type);
  expect(timeline(1)).toEqual(['closed', 'reopened', 'locked', 'unlocked', 'locked']);
  expect(timeline(2)).toEqual(['deleted', 'restored']);
  expect(post(1)).toMatchObject({ closed: null, locked: { date: `${day(6)}Z` } });
});

test('migrations name the other site, and a post that arrives is open again', async () => {
  const url = 'https://coffee.example.com/questions/4';
  const { post } = await importTables({
    Posts: [question(1), question(2), question(3)],
    PostHistory: [
      past(1, 10, 2),
      past(1, 14, 2),
      past(1, 36, 3, { Comment: `from ${url}` }),
      past(2, 35, 3, { Comment: `to ${url}` }),
      past(3, 17, 3, { Comment: `to ${url}` }),
    ],
  });
  expect(post(1)).toMatchObject({ closed: null, locked: null });
  expect(post(1).events.at(-1)).toMatchObject({ type: 'migrated', from: url, to: null });
  for (const id of [2, 3]) expect(post(id).events).toMatchObject([{ type: 'migrated', to: url }]);
});

test('the lock of a merged question says where it went', async () => {
  const { post } = await importTables({
    Posts: [question(1)],
    PostHistory: [past(1, 14, 2), past(1, 37, 2, { Comment: `to ${origin}/questions/2` })],
  });
  expect(post(1).locked?.note).toBe(`Merged into ${origin}/questions/2`);
});
