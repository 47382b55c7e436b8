import { existsSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { snapshotOf } from '../../support/output.ts';
import { follow } from './follow.ts';
import { comment, discussion, times } from './repository.ts';
import { send, serveGitHub, token } from './server.ts';

afterEach(() => vi.unstubAllEnvs());

const failing = (run, count: number, fault) => {
  run.github.fault = (response) => (count-- > 0 ? (fault(response) ?? true) : undefined);
};

const secondary = { message: 'You have exceeded a secondary rate limit.' };
const hourly = (response, status: number, body: object) =>
  send(response, status, body, {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 170),
  });

test.each([
  [
    'hourly, 200',
    (to) => hourly(to, 200, { errors: [{ type: 'RATE_LIMITED', message: 'Spent.' }] }),
    ['3 min', '3 min'],
  ],
  [
    'hourly, 200, untyped',
    (to) => hourly(to, 200, { errors: [{ message: 'Spent.' }] }),
    ['3 min', '3 min'],
  ],
  ['hourly, 403', (to) => hourly(to, 403, { message: 'Spent.' }), ['3 min', '3 min']],
  ['secondary, 403', (to) => send(to, 403, secondary, { 'retry-after': '7' }), ['7 s', '7 s']],
  ['secondary, 200', (to) => send(to, 200, { errors: [secondary] }), ['60 s', '2 min']],
])('a rate limit is waited out: %s', async (_name, fault, waits) => {
  const run = await follow([discussion(1)]);
  failing(run, 2, fault);
  await run.import();
  expect(run.said.map((text) => /Waiting (.*?)\./.exec(text)[1])).toEqual(waits);
  expect((await run.load()).threads.size).toBe(1);
});

test('a limit that does not end stops the run', async () => {
  const run = await follow([discussion(1)]);
  failing(run, Infinity, (response) => send(response, 403, secondary, { 'retry-after': '1' }));
  await expect(run.import()).rejects.toThrow('the secondary rate limit does not end');
});

test('the page is halved after a 502, until it is small enough', async () => {
  const comments = times(30, () => comment('Yes.'));
  const run = await follow([discussion(99, { comments }), ...times(30, discussion)]);
  run.github.fault = (response, { variables }) =>
    variables.size > 25 && response.writeHead(502).end();
  await run.import();
  expect(run.github.calls.slice(0, 3).map(({ variables }) => variables.size)).toEqual([
    100, 50, 25,
  ]);
  expect((await run.load()).posts.size).toBe(61);
});

test.each([
  ['a broken connection', (response) => response.destroy()],
  [
    'a body that breaks off',
    (response) => response.writeHead(200).write('{"da', () => response.destroy()),
  ],
  ['no reply in time', () => true],
  ['status 503', (response) => response.writeHead(503).end()],
])('%s is tried again', async (_name, fault) => {
  const run = await follow([discussion(1)]);
  failing(run, 1, fault);
  await run.import({ timeout: 1 });
  expect((await run.load()).threads.size).toBe(1);
});

test('data with errors is not taken as whole, and holds back no other discussion', async () => {
  const answer = comment('Stays.');
  const run = await follow([discussion(1), discussion(2, { comments: [answer] }), discussion(3)]);
  await run.import();
  for (const each of run.repo.discussions) each.upvoteCount = 1;
  answer.isBroken = true;
  const { failures } = await run.sync();
  expect(failures).toEqual(["Discussion 2: GitHub's reply is not whole: Something went wrong."]);
  const { posts } = await run.load();
  expect(['1', '2', '3'].map((id) => posts.get(id).votes.up)).toEqual([1, 0, 1]);
  expect(posts.get(`2-${answer.databaseId}`).body).toBe('Stays.');

  answer.isBroken = false;
  expect((await run.sync()).changes()).toBe('Threads changed: 1.');
});

test('a stopped import goes on without fetching again what it has', async () => {
  const [run, whole] = [await follow(times(60, discussion)), await follow(times(60, discussion))];
  run.github.fault = (response, { query }) => query.includes('d51:') && response.destroy();
  await expect(run.import()).rejects.toThrow('The same command goes on from here.');
  run.github.fault = () => undefined;
  run.github.calls.length = 0;
  await run.import();
  expect(run.github.calls.flatMap(({ query }) => query.match(/d\d+:/g) ?? [])).toHaveLength(10);
  await whole.import();
  expect(snapshotOf(`${run.site}/content/posts`)).toEqual(
    snapshotOf(`${whole.site}/content/posts`),
  );
});

test.each([
  ['no token', { token: undefined }, {}, /only to a token.*Set GITHUB_TOKEN/],
  ['a refused token', { token: 'expired' }, {}, /refuses the token.*Set GITHUB_TOKEN/],
  ['no repository', { source: 'acme/oven' }, {}, /no repository acme\/oven. Check the name/],
  ['no Discussions', {}, { hasDiscussionsEnabled: false }, /switched off. Switch them on/],
])('%s gets a sentence, and leaves no site', async (_name, flags, more, sentence) => {
  vi.stubEnv('GITHUB_TOKEN', '').stubEnv('GH_TOKEN', '');
  const run = await follow([], more);
  await expect(run.import(flags)).rejects.toThrow(sentence);
  expect(existsSync(run.site)).toBe(false);
});

test('the token follows no redirect, and enters no message', async () => {
  const run = await follow([discussion(1)]);
  const other = await serveGitHub(run.repo);
  run.github.fault = (response) => response.writeHead(307, { location: other.api }).end();
  await expect(run.import()).rejects.toThrow("does not answer as GitHub's GraphQL API does");
  other.close();
  expect(other.calls).toEqual([]);

  run.github.fault = (response) => send(response, 403, { message: `Not for ${token}` });
  await expect(run.import()).rejects.toThrow('(Not for …)');
  vi.stubEnv('GITHUB_TOKEN', `${token}\nmore`);
  await expect(run.import({ token: undefined })).rejects.toThrow(/^GITHUB_TOKEN holds a space/);
});

test.each([
  [
    '{ repository(owner: "acme", name: "kiln") { discussion(number: 1) { votes } } }',
    /Cannot query/,
  ],
  [
    '{ node(id: "D_1") { ... on Discussion { comments(first: 101) { nodes { id } } } } }',
    /1 to 100/,
  ],
])('the test server refuses %s', async (query, cause) => {
  const { github } = await follow([discussion(1)]);
  const headers = { authorization: `token ${token}` };
  const reply = await fetch(github.api, {
    method: 'POST',
    headers,
    body: JSON.stringify({ query }),
  });
  expect((await reply.json()).errors[0].message).toMatch(cause);
});
