import { expect, test } from 'vitest';
import { addressOf } from '../../../src/importers/github/address.ts';
import { writeContent } from '../../loader/load.ts';
import { follow } from './follow.ts';
import { comment, day, discussion, edited, times, url } from './repository.ts';
import { token } from './server.ts';

test('a discussion becomes a thread with all that GitHub says of it', async () => {
  const reply = comment('Try:\r\n\r\n```sh\r\nfire\r\n```', { reactions: { THUMBS_UP: 2 } });
  const run = await follow([
    discussion(7, {
      title: '007',
      labels: ['Bug', 'good first issue', 'area: a/b, c', '1.10'],
      upvoteCount: 4,
      reactions: { HEART: 3 },
      closed: true,
      closedAt: day(9),
      stateReason: 'RESOLVED',
      locked: true,
      activeLockReason: 'TOO_HEATED',
      pinned: true,
      comments: [
        comment('So.', { databaseId: 70, isAnswer: true, author: null, replies: [reply] }),
      ],
    }),
    discussion(8, {
      category: 'ideas',
      poll: { question: 'Which?', options: [{ option: '1.0', totalVoteCount: 5 }] },
    }),
  ]);
  await run.import();
  const { posts, settings, problems } = await run.load();
  expect(problems).toEqual([]);
  expect(settings).toMatchObject({ discussions: url, gitHistory: true });
  expect(posts.get('7')).toMatchObject({
    title: '007',
    category: 'q-a',
    tags: ['bug', 'good first issue', 'area: a/b, c', '1.10'],
    votes: { up: 4, down: 0 },
    reactions: [{ type: '❤️', count: 3 }],
    closed: { reason: 'resolved' },
    locked: { note: 'too heated' },
    pinned: true,
    dialect: 'github',
    answerOrder: undefined,
  });
  expect(posts.get('7-70')).toMatchObject({
    accepted: true,
    author: 'Deleted user',
    source: { url: `${url}/discussions/7#discussioncomment-70` },
    comments: [{ replies: [{ body: 'Try:\n\n```sh\nfire\n```', block: true, upvotes: 2 }] }],
  });
  expect(posts.get('8')).toMatchObject({
    answerOrder: 'time',
    poll: { question: 'Which?', options: [{ text: '1.0', votes: 5 }] },
  });
  expect(run.allText()).not.toContain(token);
});

test('edits become revisions', async () => {
  const run = await follow([discussion(1, edited('One.', 'Two.', 'Three.'))]);
  await run.import();
  const { revisions } = (await run.load()).posts.get('1');
  expect(revisions.map(({ body, author, date }) => [body, author, date.slice(0, 10)])).toEqual([
    ['One.', 'asker', '2024-01-01'],
    ['Two.', 'editor', '2024-01-02'],
    ['Three.', 'editor', '2024-01-03'],
  ]);
});

test('minimised and deleted text reaches no file, and replies outlast a deleted comment', async () => {
  const comments = [
    comment('', { ...edited('SECRET', 'SECRET'), isMinimized: true, replies: [comment('SECRET')] }),
    comment('Shown.', { replies: [comment('SECRET', { isMinimized: true })] }),
    comment('', { ...edited('SECRET', ''), deletedAt: day(3), replies: [comment('Kept.')] }),
    comment('SECRET', { deletedAt: day(3) }),
  ];
  const run = await follow([discussion(1, { comments })]);
  await run.import();
  expect(run.allText()).not.toContain('SECRET');
  expect((await run.load()).threads.get('1').answers).toMatchObject([
    { body: 'Shown.', comments: [] },
    { body: '_This comment was deleted._', comments: [{ replies: [{ body: 'Kept.' }] }] },
  ]);
});

test('discussions, comments, replies and edits are all paged', async () => {
  const replies = times(101, (number) => comment(`Reply ${number}`));
  const last = comment('', { ...edited(...times(102, String)), replies });
  const comments = [...times(100, () => comment('One of many.')), last];
  const run = await follow([discussion(200, { comments }), ...times(101, discussion)]);
  await run.import();
  const { threads, posts } = await run.load();
  expect([threads.size, threads.get('200').answers.length]).toEqual([102, 101]);
  const answer = posts.get(`200-${last.databaseId}`);
  expect(answer.comments[0].replies.map(({ body }) => body)).toEqual(
    replies.map(({ body }) => body),
  );
  expect(answer.revisions.map(({ body }) => body)).toEqual(times(102, String));
});

test('replies too large for a file leave their discussion out, and the site whole', async () => {
  const replies = times(65, () => comment('x'.repeat(65_536)));
  const run = await follow([
    discussion(1, { comments: [comment('A.', { replies })] }),
    discussion(2),
  ]);
  expect((await run.import()).failures).toEqual([expect.stringContaining('more than 4 MB')]);
  const { threads, problems } = await run.load();
  expect([[...threads.keys()], problems]).toEqual([['2'], []]);
});

test.each(['', '---\na: b\n---', '\0', 'null', '007', '#'])(
  '%j is text like any other',
  async (text) => {
    const comments = [comment(text, { replies: [comment(text)] })];
    const run = await follow([discussion(1, { body: text, title: text || '🎉', comments })]);
    await run.import();
    const { threads, problems } = await run.load();
    const [
      {
        body,
        comments: [{ replies }],
      },
    ] = threads.get('1').answers;
    const expected = text.replace('\0', '\ufffd');
    expect([body, replies[0].body, problems]).toEqual([expected, expected, []]);
  },
);

test('--category picks by name or slug, and names what there is', async () => {
  const run = await follow([discussion(1), discussion(2, { category: 'ideas' })]);
  await expect(run.import({ category: ['news'] })).rejects.toThrow(
    'no category "news". It has: ideas, q-a.',
  );
  await run.import({ category: ['Q&A'] });
  await run.sync({ full: true });
  const { threads, settings } = await run.load();
  expect([[...threads.keys()], settings.categories.map(({ id }) => id)]).toEqual([['1'], ['q-a']]);
});

test('a private repository is warned of', async () => {
  const run = await follow([discussion(1)], { isPrivate: true });
  await run.import();
  expect(run.said).toEqual([expect.stringMatching(/is private, but the site will show/)]);
});

test('an import leaves a site that has other content alone', async () => {
  const run = await follow([discussion(1)]);
  writeContent({ 'posts/own.md': 'Mine.' }, run.site);
  await expect(run.import()).rejects.toThrow('already has content');
});

test("a site's own files stand beside the discussions that its settings name", async () => {
  const run = await follow([discussion(1, { reactions: { ROCKET: 1 } })]);
  const settings = `categories: [FAQ]\nsync: { source: github, from: acme/kiln, api: "${run.github.api}" }\n`;
  writeContent({ 'site.yaml': settings, 'posts/own.md': 'Mine.' }, run.site);
  await run.sync();
  const site = await run.load();
  expect(site.problems).toEqual([]);
  expect(site.settings.discussions).toBe(url);
  expect(site.posts.get('own')).toMatchObject({ category: 'faq', dialect: 'commonmark' });
  expect(site.posts.get('1').category).toBe('q-a');
});

test.each(['acme/kiln', `${url}.git`, `${url}/discussions/`])(
  '%s names the repository',
  (typed) => {
    expect(addressOf(typed, undefined)).toMatchObject({ owner: 'acme', name: 'kiln' });
  },
);

test.each([
  ['kiln', undefined, 'Write owner/name'],
  ['https://git.example.org/acme/kiln', undefined, 'Name its endpoint'],
  ['acme/kiln', 'http://git.example.org/api/graphql', 'over https only'],
  ['acme/kiln', 'https://me:word@git.example.org/api/graphql', 'holds a password'],
])('%s at %s is refused', (typed, api, remedy) => {
  expect(() => addressOf(typed, api)).toThrow(remedy);
});
