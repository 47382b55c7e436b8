import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { askUrls } from '../../../src/site/ask/ask-urls.ts';
import { writeContent } from '../../loader/load.ts';
import { deadLinks } from '../../support/dead-links.ts';
import { attributes, pageOf, texts } from '../../support/output.ts';
import { start } from '../../support/process.ts';
import { build, temporaryFolder } from '../../support/sites.ts';
import { comment, discussion, edited, repository, times, url } from './repository.ts';
import { serveGitHub, token } from './server.ts';

const replies = [
  comment('Like this, @helper?\n\n```sh\nkiln fire --cone 6\n```\n\n- slowly\n- as in #2'),
  comment('Yes :tada:', { reactions: { THUMBS_UP: 2 } }),
];
const options = [
  { option: 'Gas', totalVoteCount: 1 },
  { option: '<b>Wood</b>', totalVoteCount: 3 },
];
const repo = repository([
  discussion(1, {
    ...edited('It cracks.', 'It cracks\nwhen cooling.'),
    labels: ['area: a/b'],
    reactions: { HEART: 3, ROCKET: 1 },
    closed: true,
    stateReason: 'RESOLVED',
    comments: [comment('Cool it slowly.', { databaseId: 70, isAnswer: true, replies })],
  }),
  discussion(2, { category: 'ideas', locked: true, poll: { question: 'Which fuel?', options } }),
  ...times(60, (number) => discussion(number + 2)),
]);
const site = temporaryFolder();
let out: string;

beforeAll(async () => {
  vi.stubEnv('GITHUB_TOKEN', token);
  const github = await serveGitHub(repo);
  const command = ['import', 'github', 'acme/kiln', site, '--api', github.api];
  const killed = start(command);
  github.fault = (_response, { query }) => query.includes('d51:') && killed.child.kill('SIGKILL');
  await killed.ended;
  github.fault = () => undefined;
  const { status, stderr } = await start(command).ended;
  github.close();
  expect([status, stderr]).toEqual([0, expect.stringContaining('questions: 12')]);
  writeContent({ 'posts/own.md': '# Own\n\nOne\nline.' }, site);
  out = build(site);
}, 300_000);

afterAll(() => vi.unstubAllEnvs());

test('an import that was killed and resumed builds without a dead link', () => {
  expect(texts(pageOf(out, 'posts/62/'), '[data-post-body]')).toEqual(['Text of 62.']);
  expect(deadLinks(out).faults).toEqual([]);
});

test('Answer, Vote, Comment and Edit lead to that very post, and say so', () => {
  const page = pageOf(out, 'posts/1/');
  const links = (within: string) =>
    [...page.querySelectorAll(`${within} a[rel=nofollow]`)]
      .map((link) => [link.textContent.trim(), link.href])
      .filter(([name]) => name.endsWith(' on GitHub'));
  const actions = (to: string) =>
    ['Vote', 'Comment', 'Edit'].map((name) => [`${name} on GitHub`, to]);
  expect(links('[data-post="1"]')).toEqual(actions(`${url}/discussions/1`));
  expect(links('[data-post="1-70"]')).toEqual(actions(`${url}/discussions/1#discussioncomment-70`));
  expect(links('.forge-buttons')).toEqual([['Answer on GitHub', `${url}/discussions/1`]]);
  expect(attributes(page, 'script[src]', 'src').filter((src) => src.includes('//'))).toEqual([]);
});

test("a locked discussion and the site's own post have no such links", () => {
  for (const path of ['posts/2/', 'posts/own/']) {
    expect(texts(pageOf(out, path), 'main a').filter((name) => / on GitHub$/.test(name))).toEqual(
      [],
    );
  }
});

test('Ask opens a discussion in the category, with the title', () => {
  const page = pageOf(out, 'categories/ideas/');
  expect(attributes(page, '.ask a', 'href')).toEqual([`${url}/discussions/new?category=ideas`]);
  const target = JSON.parse(attributes(page, '.ask', 'data-target')[0]);
  expect(askUrls(target, 'A & B?')).toEqual([
    `${url}/discussions/new?category=ideas&title=A+%26+B%3F`,
  ]);
});

test('replies are blocks, and reactions and polls are counts', () => {
  const page = pageOf(out, 'posts/1/');
  expect(texts(page, '.comment .prose :is(pre.shiki, li)')).toEqual([
    'kiln fire --cone 6',
    'slowly',
    'as in #2',
  ]);
  expect(attributes(page, '.comment .prose li a', 'href')).toEqual(['/posts/2/']);
  expect(texts(page, '.reaction')).toEqual(['❤️ 3', '🚀 1']);
  expect(texts(pageOf(out, 'posts/2/'), '.poll li')).toEqual(['Gas 1 vote', '<b>Wood</b> 3 votes']);
});
