import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeFiles } from '../../support/sites.ts';
import { apiKey, startForum } from './forum-server.ts';
import { categories, minute, mirror, post, savedFolder, topic } from './sample-forum.ts';

afterEach(() => vi.unstubAllEnvs());

async function mirrored(topics) {
  const forum = await startForum(topics);
  const site = mirror(forum.url);
  await site.import();
  forum.asked();
  const path = (name: string) => join(site.site, 'content', name);
  return { forum, ...site, path };
}

const many = () => Array.from({ length: 70 }, (_, index) => topic(index + 1));
const edit = (post, raw: string) =>
  Object.assign(post, { raw, earlier: [...post.earlier, { raw: post.raw }] });
const answerFile = 'posts/1-topic-number-1/answer-2.md';

test('with nothing changed, a sync makes four requests and writes no file', async () => {
  const site = await mirrored([
    ...many(),
    topic(80, [{ earlier: [{ raw: 'Old' }] }], { pinned: true }),
  ]);
  const state = () =>
    Object.keys(site.files()).map((name) => [name, statSync(join(site.site, name)).mtimeMs]);
  const before = state();
  await site.sync();
  expect(site.forum.asked()).toEqual(['/site.json', '/about.json', '/latest.json', '/posts.json']);
  await site.sync({ full: true });
  expect(state()).toEqual(before);
});

test('a quick pass follows recent activity, and a full one gives what an import would', async () => {
  const site = await mirrored(many());
  const { topics } = site.forum;
  Object.assign(topics[9], { bumped_at: minute(500) }).posts.push(post(10, 3));
  topics.push(topic(600, 1, { category_id: 6 }));
  edit(topics[68].posts[1], 'Edited');
  edit(topics[0].posts[1], 'Edited long after');
  topics[1].posts[1].hidden = true;
  site.forum.topics = topics.filter(({ id }) => id !== 3 && id !== 65);

  expect((await site.sync()).changes()).toBe('Threads new: 1, changed: 2, taken down: 1.');
  const { posts } = await site.load();
  expect(['10-3', '600', '65', '3'].map((id) => posts.has(id))).toEqual([true, true, false, true]);
  expect(posts.get('69-2').revisions.map(({ body }) => body)).toEqual([
    'Post 2 of topic 69.',
    'Edited',
  ]);

  await site.sync({ full: true });
  const fresh = mirror(site.forum.url);
  await fresh.import();
  expect(site.files()).toEqual(fresh.files());
});

test('a new reply fetches no revision again, and a revision that is hidden later goes', async () => {
  const site = await mirrored([topic(1, [{ earlier: [{ raw: 'First' }, { raw: 'SECRET' }] }])]);
  const [{ posts }] = site.forum.topics;
  posts.push(post(1, 2));
  await site.sync();
  expect(site.forum.asked().join()).not.toContain('revisions');
  expect((await site.load()).posts.get('1').revisions).toHaveLength(3);
  posts[0].earlier[1].hidden = true;
  await site.sync();
  expect(site.text()).not.toContain('SECRET');
  await site.load();
});

test('a category that becomes restricted is taken down by a quick pass, name and all', async () => {
  const site = await mirrored([topic(1, 1, { category_id: 6 }), ...many().slice(1)]);
  site.forum.categories[1].read_restricted = true;
  await site.sync();
  expect(site.text()).not.toMatch(/kettles|of topic 1\./i);
});

test("an owner's edit is kept and named, until the file is deleted for the origin's", async () => {
  const site = await mirrored([topic(1, 3)]);
  const [{ posts }] = site.forum.topics;
  appendFileSync(site.path(answerFile), 'Mine.\n');
  await site.sync({ full: true });
  expect(site.warnings).toEqual([]);

  edit(posts[1], 'Theirs');
  edit(posts[2], 'Also theirs');
  await site.sync();
  await site.sync();
  const named = expect.stringMatching(/answer-2\.md:1: warning: conflict/);
  expect(site.warnings).toEqual([named, named]);
  const bodies = async () => (await site.load()).threads.get('1').answers.map(({ body }) => body);
  expect(await bodies()).toEqual(['Post 2 of topic 1.\nMine.', 'Also theirs']);

  rmSync(site.path(answerFile));
  await site.sync();
  expect([await bodies(), site.warnings.length]).toEqual([['Theirs', 'Also theirs'], 2]);
});

test('what the owner deleted stays deleted, and line ends are no edit', async () => {
  const site = await mirrored([topic(1), topic(2)]);
  rmSync(site.path('posts/2-topic-number-2'), { recursive: true });
  for (const name of [answerFile, 'sync.yaml']) {
    writeFileSync(site.path(name), readFileSync(site.path(name), 'utf8').replaceAll('\n', '\r\n'));
  }
  for (const { id, posts } of site.forum.topics) {
    posts.push(post(id, 3));
    edit(posts[1], 'New');
  }
  await site.sync();
  const { posts } = await site.load();
  expect([[...posts.keys()], posts.get('1-2').body, site.warnings]).toEqual([
    ['1', '1-2', '1-3'],
    'New',
    [],
  ]);
});

test("a deleted topic leaves the site, and the owner's edit of a reply stays on disk", async () => {
  const site = await mirrored([topic(1), topic(2)]);
  appendFileSync(site.path(answerFile), 'Mine.\n');
  site.forum.topics.shift();
  await site.sync();
  expect([...(await site.load()).threads.keys()]).toEqual(['2']);
  expect(site.text()).toContain('Mine.');
  expect(site.text()).not.toContain('Post 1 of topic 1');
  expect(site.warnings).toEqual([expect.stringContaining('the origin no longer shows it')]);
});

test('an edited site.yaml only gains the categories that it lacks', async () => {
  const site = await mirrored([topic(1)]);
  const mine = readFileSync(site.path('site.yaml'), 'utf8').replace(
    'Tea forum',
    'Mine # as I like it',
  );
  writeFileSync(site.path('site.yaml'), mine);
  site.forum.topics.push(topic(2, 1, { category_id: 6 }));
  await site.sync();
  expect(readFileSync(site.path('site.yaml'), 'utf8')).toBe(
    `${mine}  - id: kettles\n    name: Kettles\n    aliases:\n      - 6\n`,
  );
});

test.each([
  ['an empty listing', '/latest', 200, '{"topic_list":{"topics":[]}}'],
  ['a failed listing', '/latest', 500, ''],
  ['a listing that is cut short', '/latest.json?page=1', 200, '{"topic_list":{"topics":[]}}'],
  ['a proxy that hides every topic', '/t/', 404, ''],
])('%s deletes nothing', async (_, path, status, body) => {
  const site = await mirrored(many().slice(0, 35));
  const posts = () => Object.entries(site.files()).filter(([name]) => name.includes('/posts/'));
  const before = posts();
  site.forum.fault = ({ url }, response) =>
    url.startsWith(path) && response.writeHead(status).end(body);
  await site.sync({ full: true }).catch((error) => expect(error.name).toBe('SourceFailure'));
  expect(posts()).toEqual(before);
});

test('a newer folder adds the stored text as a revision, and removes only with --full', async () => {
  const site = mirror(savedFolder([topic(1), topic(2)]));
  await site.import();
  const dump = savedFolder([topic(1, [{}, { raw: 'Edited', version: 2, updated_at: minute(90) }])]);
  await site.sync({ dump });
  const { posts } = await site.load();
  expect(posts.get('1-2').revisions).toMatchObject([
    { body: 'Post 2 of topic 1.' },
    { body: 'Edited', date: minute(90) },
  ]);
  expect(posts.has('2')).toBe(true);
  await site.sync({ dump, full: true });
  const after = await site.load();
  expect([after.posts.has('2'), after.posts.get('1-2').revisions.length]).toEqual([false, 2]);
});

test('a record that leads out of the site is refused', async () => {
  const site = await mirrored([topic(1)]);
  appendFileSync(site.path('sync.yaml'), '- {"key":"thread 9","folder":"../..","files":{}}\n');
  await expect(site.sync()).rejects.toThrow(/sync\.yaml:\d+: this line is not as sync wrote it/);
});

test('neither a forgotten key nor a short list of categories takes a category down', async () => {
  vi.stubEnv('DISCOURSE_API_KEY', apiKey);
  const forum = await startForum([topic(1), topic(2, 1, { category_id: 7 })]);
  const site = mirror(forum.url, { category: ['staff'] });
  await site.import();
  const before = site.files();
  forum.categories[2].isLazy = true;
  await site.sync({ full: true });
  vi.stubEnv('DISCOURSE_API_KEY', '');
  await expect(site.sync()).rejects.toThrow('A restricted one needs DISCOURSE_API_KEY');
  expect(site.files()).toEqual(before);
});

test('a newer folder with a part of a topic and no names loses neither posts nor names', async () => {
  const names = { 'site.json': JSON.stringify({ categories: categories() }) };
  const site = mirror(writeFiles(names, savedFolder([topic(1, 3)])));
  await site.import();
  const { posts, ...facts } = topic(1, 3);
  const part = { ...facts, post_stream: { posts: [posts[0]], stream: posts.map(({ id }) => id) } };
  const { failures } = await site.sync({ dump: writeFiles({ '1.json': JSON.stringify(part) }) });
  const after = await site.load();
  expect(failures).toEqual([expect.stringContaining('saved in part')]);
  expect([after.posts.size, after.settings.categories[0].name]).toEqual([3, 'Help']);
});
