import { expect, test } from 'vitest';
import { answer, day, filesIn, importTables, origin, past, question } from './sample-dumps.ts';

test('a post is an ordinary file that a person could have typed', async () => {
  const { site } = await importTables({
    Posts: [question(7, { OwnerUserId: 3, Score: 1 })],
    PostHistory: [past(7, 2, 1, { Text: 'How *hot*?\r\n' })],
  });
  expect(filesIn(site)['content/posts/7-how-hot/question.md']).toBe(`---
id: 7
title: How hot?
tags: [green-tea]
author: 3
created: 2020-01-01T10:00:00.000Z
votes: {up: 1, down: 0}
license: CC BY-SA 4.0
source:
  name: tea.example.com
  url: https://tea.example.com/questions/7
---

How *hot*?
`);
});

test('rows with one GUID are one revision, and what they leave out is carried over', async () => {
  const { post } = await importTables({
    Posts: [question(1, { Title: 'Second', Tags: '<b>', OwnerUserId: 3 })],
    PostHistory: [
      past(1, 1, 1, { Text: 'First' }),
      past(1, 2, 1, { Text: 'one' }),
      past(1, 3, 1, { Text: '<a>' }),
      past(1, 4, 2, { Text: 'Second', UserId: 4, Comment: 'Better: "clearer"' }),
      past(1, 5, 2, { Text: 'two', UserId: 4, Comment: 'Better: "clearer"' }),
      past(1, 6, 3, { Text: '<b>' }),
    ],
  });
  expect(post(1).revisions).toMatchObject([
    { title: 'First', body: 'one', tags: ['a'], author: '3', date: `${day(1)}Z` },
    { title: 'Second', body: 'two', tags: ['a'], author: '4', summary: 'Better: "clearer"' },
    { title: 'Second', body: 'two', tags: ['b'], author: null, date: `${day(3)}Z` },
  ]);
});

test('a rollback names the revision that it restores', async () => {
  const { post } = await importTables({
    Posts: [question(1)],
    PostHistory: [
      past(1, 2, 1, { Text: 'good' }),
      past(1, 5, 2, { Text: 'bad' }),
      past(1, 8, 3, { Text: 'good', Comment: 'Rollback to [GUID-1-1]' }),
      past(1, 8, 4, { Text: 'bad', Comment: 'Rollback to [guid-1-2] - Edit approval overridden' }),
      past(1, 8, 5, { Text: 'lost', Comment: 'Rollback to [unknown]' }),
    ],
  });
  expect(post(1).revisions.slice(2)).toMatchObject([
    { rollbackTo: 1, summary: null },
    { rollbackTo: 2, summary: 'Edit approval overridden' },
    { rollbackTo: null, summary: 'Rollback' },
  ]);
});

test.each([
  '    indented code\n\ntext',
  '\ttabbed\n\t\tcode',
  '# A heading of its own\n\ntext',
  '---\ntitle: not front matter\n---\ntext',
])('the body %j stays as it was written', async (Text) => {
  const { post } = await importTables({
    Posts: [question(1), answer(2, 1)],
    PostHistory: [1, 2].flatMap((id) => [past(id, 2, 1, { Text }), past(id, 5, 2, { Text })]),
  });
  for (const id of [1, 2]) {
    expect(post(id).title).toBe('How hot?');
    expect(post(id).revisions.map(({ body }) => body)).toEqual([Text, Text]);
  }
});

test('both spellings of tags are read', async () => {
  const Posts = [question(1, { Tags: '<c#><.net>' }), question(2, { Tags: '|c#|.net|' })];
  const { post } = await importTables({ Posts });
  expect([post(1).tags, post(2).tags]).toEqual([
    ['c#', '.net'],
    ['c#', '.net'],
  ]);
});

test('votes are counted, and the score stands in where a post has none', async () => {
  const { post } = await importTables({
    Posts: [question(1, { Score: 1 }), answer(2, 1, { Score: -3 })],
    Votes: [2, 2, 3, 1, 5].map((VoteTypeId) => ({ PostId: 1, VoteTypeId })),
  });
  expect(post(1).votes).toEqual({ up: 2, down: 1 });
  expect(post(2).votes).toEqual({ up: 0, down: 3 });
});

test('accepted answers and community wikis are marked, and deleted posts stay unpublished', async () => {
  const { post, posts } = await importTables({
    Posts: [
      question(1, { AcceptedAnswerId: 3 }),
      answer(2, 1, { CommunityOwnedDate: day(3) }),
      answer(3, 1),
      answer(4, 1, { DeletionDate: day(4) }),
    ],
  });
  expect(post(2)).toMatchObject({ accepted: false, communityWiki: true });
  expect(post(3)).toMatchObject({ accepted: true, communityWiki: false });
  expect(posts.has('4')).toBe(false);
});

test('comments keep their ids, authors and upvotes, oldest first', async () => {
  const { post } = await importTables({
    Posts: [question(1)],
    Comments: [
      { Id: 8, PostId: 1, Text: 'No: #2', CreationDate: day(3), UserDisplayName: 'user9' },
      { Id: 9, PostId: 1, Text: '1984', CreationDate: day(2), UserId: 3, Score: 4 },
    ],
  });
  expect(post(1).comments).toEqual([
    {
      title: null,
      replies: [
        { id: '9', author: '3', date: `${day(2)}Z`, body: '1984', upvotes: 4 },
        { id: '8', author: 'user9', date: `${day(3)}Z`, body: 'No: #2', upvotes: 0 },
      ],
    },
  ]);
});

test("a post has the dump's licence, else that of its date, and credits its source", async () => {
  const { post } = await importTables({
    Posts: [
      question(1, { CreationDate: '2011-04-07T23:59:59.999' }),
      answer(2, 1, { CreationDate: '2018-05-01T23:59:59.999' }),
      answer(3, 1, { CreationDate: '2018-05-02T00:00:00.000' }),
      answer(4, 1, { ContentLicense: 'CC BY-SA 3.0' }),
    ],
  });
  const versions = [1, 2, 3, 4].map((id) => post(id).license?.replace('CC BY-SA ', ''));
  expect(versions).toEqual(['2.5', '3.0', '4.0', '3.0']);
  expect(post(2).source).toMatchObject({ url: `${origin}/a/2`, name: 'tea.example.com' });
});

test('of a profile, only the id and the display name are kept', async () => {
  const { site, users } = await importTables({
    Posts: [question(1, { OwnerUserId: -1 })],
    Users: [{ Id: -1, DisplayName: 'Community', Location: 'SECRET', AboutMe: 'SECRET' }],
  });
  expect([...users.values()]).toMatchObject([{ id: '-1', name: 'Community', about: null }]);
  expect(JSON.stringify(filesIn(site))).not.toContain('SECRET');
});

test('deleted users keep their names, and are never taken for someone else', async () => {
  const names = ['3', 'Sample', 'sample', '__proto__'];
  const { post, users } = await importTables({
    Posts: [
      question(1, { OwnerUserId: 3 }),
      ...names.map((OwnerDisplayName, index) => answer(index + 2, 1, { OwnerDisplayName })),
      answer(6, 1),
    ],
    Users: [{ Id: 3, DisplayName: 'Sample' }],
  });
  const authors = [1, 2, 3, 4, 5].map((id) => post(id).author);
  expect(new Set(authors).size).toBe(5);
  expect(authors.map((id) => users.get(id)?.name)).toEqual(['Sample', ...names]);
  expect(post(6).author).toBeNull();
});
