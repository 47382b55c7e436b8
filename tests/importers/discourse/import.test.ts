import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeFiles } from '../../support/sites.ts';
import { filesIn } from '../stackexchange/sample-dumps.ts';
import { apiKey, startForum } from './forum-server.ts';
import { categories, minute, mirror, savedFolder, topic } from './sample-forum.ts';

afterEach(() => vi.unstubAllEnvs());

async function imported(topics, options = {}) {
  const forum = await startForum(topics, options);
  const site = mirror(forum.url, options);
  await site.import();
  return { forum, ...site, ...(await site.load()) };
}

test('a topic is a question, and each reply an answer', async () => {
  const posts = [
    { actions_summary: [{ id: 2, count: 3 }], score: 99 },
    { wiki: true },
    { accepted_answer: true, reply_to_post_number: 2 },
    { post_type: 3, action_code: 'closed.enabled', raw: 'Solved.' },
  ];
  const facts = {
    tags: ['green', { id: 1, name: 'Tea' }],
    closed: true,
    pinned: true,
    category_id: 6,
  };
  const site = await imported([topic(7, posts, facts)], { folder: '/forum' });
  expect([...site.posts.keys()]).toEqual(['7', '7-2', '7-3']);
  expect(site.posts.get('7')).toMatchObject({
    title: 'Topic number 7',
    author: 'Sample_Asker',
    category: 'kettles',
    tags: ['green', 'tea'],
    votes: { up: 3, down: 0 },
    pinned: true,
    answerOrder: 'time',
    closed: { author: 'sample-helper', date: minute(11), note: 'Solved.' },
    license: null,
  });
  expect(site.posts.get('7-3')).toMatchObject({
    accepted: true,
    replyTo: '7-2',
    source: { url: `${site.forum.url}/t/topic-number-7/7/3` },
  });
  expect(site.settings).toMatchObject({
    title: 'Tea forum',
    language: 'en-GB',
    origin: site.forum.url,
  });
});

test('every page of the listing and of a long topic is read, and a muted category too', async () => {
  const short = Array.from({ length: 60 }, (_, index) => topic(index + 10, 1));
  const forum = await startForum([topic(1, 65), topic(2, 1, { category_id: 6 }), ...short]);
  Object.assign(forum.categories[1], { muted: true, topic_count: 1 });
  const site = mirror(forum.url);
  await site.import();
  const { threads } = await site.load();
  expect([threads.size, threads.get('1').answers.length]).toEqual([62, 64]);
});

test('a topic with post voting keeps its votes, its order and all its comments', async () => {
  const comments = Array.from({ length: 7 }, (_, index) => ({
    id: index + 1,
    raw: `No. ${index + 1}`,
  }));
  const { posts } = await imported([
    topic(1, [{}, { post_voting_vote_count: -2, comments }], { is_post_voting: true }),
  ]);
  expect(posts.get('1').answerOrder).toBe('score');
  expect(posts.get('1-2').votes).toEqual({ up: 0, down: 2 });
  expect(posts.get('1-2').comments[0].replies.at(-1).body).toBe('No. 7');
});

test('revisions come back as they were typed, with author, date and reason', async () => {
  const raw = '    if (a < b && c) <del>&amp;</del>\n\n"two"\tlines';
  const earlier = [
    { raw, title: 'Old <b> & title', tags: ['old'], editor: 'Mod', reason: 'Typo' },
    { raw: 'Second', tags: ['new'] },
  ];
  const { posts } = await imported([topic(1, [{ earlier, raw: 'Third' }], { tags: ['new'] })]);
  expect(posts.get('1').revisions).toMatchObject([
    { body: raw, title: 'Old <b> & title', tags: ['old'], author: 'Sample_Asker', date: minute(2) },
    {
      body: 'Second',
      title: 'Topic number 1',
      tags: ['new'],
      author: 'Mod',
      summary: 'Typo',
      date: minute(1002),
    },
    { body: 'Third', author: 'sample-editor', date: minute(1003) },
  ]);
});

test.each([
  ['without a key', ''],
  ["with a moderator's key", apiKey],
])('nothing private reaches a file, %s', async (_, key) => {
  vi.stubEnv('DISCOURSE_API_KEY', key);
  const raw = 'SECRET';
  // Every way to hide some of four earlier states.
  const edited = Array.from({ length: 16 }, (_, bits) => ({
    earlier: [0, 1, 2, 3].map((n) =>
      bits & (1 << n) ? { raw, title: raw, hidden: true } : { raw: `State ${n}` },
    ),
  }));
  const removed = [
    { hidden: true },
    { post_type: 4 },
    { deleted_at: minute(9) },
    { user_deleted: true },
  ];
  const site = await imported([
    topic(1, [{}, ...removed.map((how) => ({ raw, ...how })), { reply_to_post_number: 3 }]),
    topic(2, [{ raw }], { title: raw, archetype: 'private_message' }),
    topic(3, [{ raw }], { title: raw, category_id: 7 }),
    topic(4, [{ raw }], { title: raw, visible: false }),
    topic(5, [{ raw, hidden: true }, { raw }], { title: raw }),
    topic(6, [{ earlier: [{ raw }], can_view_edit_history: false }]),
    ...edited.map((post, index) => topic(10 + index, [post])),
  ]);
  expect(site.text()).not.toMatch(new RegExp(`SECRET|staff|${apiKey}`, 'i'));
  expect(site.threads.get('1').answers).toMatchObject([{ id: '1-6', replyTo: undefined }]);
  const bodies = (id: string) => site.posts.get(id).revisions.map(({ body }) => body);
  expect(bodies('10')).toHaveLength(5);
  expect(bodies('13')).toContain('State 3');
});

test('a restricted category is taken only when it is named', async () => {
  vi.stubEnv('DISCOURSE_API_KEY', apiKey);
  const topics = [topic(1), topic(2, 1, { category_id: 6 }), topic(3, 1, { category_id: 7 })];
  const ids = async (category) => [...(await imported(topics, { category })).threads.keys()];
  expect(await ids(['Staff'])).toEqual(['3']);
  expect(await ids(['help'])).toEqual(['1', '2']);
  await expect(ids(['other'])).rejects.toThrow('shows no category "other"');
});

test('no name from the server decides a path', async () => {
  const bad = '../../../escaped';
  const forum = await startForum([
    topic(1, [{ username: bad }], { title: bad, slug: bad, tags: [bad] }),
  ]);
  forum.categories[0].slug = bad;
  const site = mirror(forum.url);
  await site.import();
  expect(Object.keys(filesIn(dirname(site.site))).sort()).toEqual([
    'site/content/posts/1-escaped/question.md',
    'site/content/site.yaml',
    'site/content/sync.yaml',
  ]);
  expect((await site.load()).posts.get('1').category).toBe('5');
});

test('from a folder, a post without its source is converted, and uploads get their addresses', async () => {
  const file = `/uploads/default/original/1X/${'3e'.padStart(40, '0')}.png`;
  const quote = `<aside class="quote no-group" data-username="sample" data-post="1" data-topic="1"><div class="title">sample:</div><blockquote><p>Why?</p></blockquote></aside>`;
  const folder = savedFolder([
    topic(1, [
      {
        raw: '![a|9x9](upload://10.png) https://a.example/x.',
        cooked: `<img src="${file}"> <a class="inline-onebox" href="https://a.example/x">A page</a>`,
      },
      {
        raw: undefined,
        cooked: `${quote}<p><a class="mention" href="/u/a">@a_b</a> <span class="math">x_1</span> $5 <img class="emoji" title=":tea:"></p>`,
      },
    ]),
  ]);
  const site = mirror(writeFiles({ 'broken.json': '{"id":' }, folder), {
    origin: 'https://tea.example',
  });
  await site.import();
  const { posts, settings } = await site.load();
  expect(posts.get('1')).toMatchObject({
    linkTargets: { 'upload://10.png': `https://tea.example${file}` },
    linkTitles: { 'https://a.example/x': 'A page' },
  });
  expect(posts.get('1-2').body).toBe(
    '[quote="sample, post:1, topic:1"]\n\nWhy?\n\n[/quote]\n\n@a_b $x_1$ \\$5 :tea:',
  );
  expect(settings.math).toBe(true);
  expect(site.warnings).toEqual([
    expect.stringContaining('broken.json:1: warning: this is no whole reply'),
  ]);
});

test('other content is never imported over, and an empty folder leaves no site', async () => {
  const site = mirror(writeFiles({}));
  await expect(site.import()).rejects.toThrow('holds no topics');
  expect(existsSync(site.site)).toBe(false);
  writeFiles({ 'content/mine.md': 'Mine' }, site.site);
  await expect(site.import({ source: savedFolder([topic(1)]) })).rejects.toThrow(
    'already has content',
  );
});

const replyOf = ({ posts, ...facts }, from = 0, to = Infinity) =>
  JSON.stringify({
    ...facts,
    post_stream: { posts: posts.slice(from, to), stream: posts.map(({ id }) => id) },
  });

test('saved replies are read as wget names them, and as PowerShell writes them', async () => {
  const long = topic(1, 2, { title: 'Thé' });
  const site = mirror(
    writeFiles({
      '1.json@include_raw=true': Buffer.from(`\ufeff${replyOf(long, 0, 1)}`, 'utf16le'),
      '1.json@page=2': replyOf(long, 1),
    }),
  );
  await site.import();
  const { posts } = await site.load();
  expect([posts.get('1').title, posts.has('1-2'), site.warnings]).toEqual(['Thé', true, []]);
});

test('a file of further posts changes nothing about their topic, however it is named', async () => {
  const topics = [
    topic(1, 2),
    topic(2, 2, { category_id: 7 }),
    topic(3, 2, { archetype: 'private_message' }),
  ];
  const files = topics.flatMap((each) => {
    const more = JSON.stringify({ id: each.id, post_stream: { posts: each.posts.slice(1) } });
    return [
      [`${each.id}-posts.json`, more],
      [`${each.id}.json`, replyOf(each, 0, 1)],
      [`${each.id}/posts.json`, more],
    ];
  });
  const described = { 'site.json': JSON.stringify({ categories: categories() }) };
  const site = mirror(writeFiles({ ...Object.fromEntries(files), ...described }));
  await site.import();
  const { posts } = await site.load();
  expect([...posts.keys()]).toEqual(['1', '1-2']);
  expect(posts.get('1')).toMatchObject({ title: 'Topic number 1', category: 'help' });
});

test.each([
  ['', 1, 'it is empty'],
  ['<!doctype html>', 1, 'it is a web page'],
  ['{\n"id": 2,\n"title": "A', 3, 'it is cut short'],
  ['{\n"id": 2,\n}\n', 3, 'it is not valid JSON'],
  ['{"errors":["Too many requests"]}', 1, "it is one of the forum's error messages"],
  ['{"id":"2"}', 1, 'for id it expected number, received string'],
])('the saved file %j is named with its fault', async (text, line, cause) => {
  const site = mirror(writeFiles({ 'bad.json': text }, savedFolder([topic(1)])));
  await site.import();
  expect(site.warnings).toEqual([expect.stringMatching(`bad.json:${line}: .*: ${cause}\\.`)]);
});
