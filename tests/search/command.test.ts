import { dirname } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { Routes } from '../../src/model/routes.ts';
import { responsa, succeed, temporaryFolder, writeFiles } from '../support/sites.ts';
import { indexSite, post } from './indexed.ts';
import { snakes } from './snakes.ts';

const hostile = 'Trap \u001b[2J\u009b31m\u202e <b>';
let dir: string;

beforeAll(async () => {
  const trap = post({ title: hostile, category: 'meta' }, `Trapdoor oil ${hostile}`);
  const site = writeFiles({ ...snakes, 'content/posts/trap.md': trap });
  ({ outDir: dir } = await indexSite(site, { routes: new Routes('/docs/qa') }));
});

const json = (...args: string[]) =>
  JSON.parse(succeed(['search', ...args, '--dir', dir, '--json']));

test('--json prints the total, the posts and threads with the base in their URLs, and the notices', () => {
  expect(json('bottle OR score:5', '--limit', '1', '--sort', 'age')).toEqual({
    total: 2,
    results: [
      {
        id: '42-no',
        url: '/docs/qa/posts/42/#answer-42-no',
        title: 'Does snake oil work?',
        type: 'answer',
        score: 11 / 14,
        excerpt: 'No. That bottle holds mineral oil, and no snake.',
      },
    ],
    threads: [
      {
        id: '42',
        url: '/docs/qa/posts/42/',
        title: 'Does snake oil work?',
        posts: ['42', '42-no'],
        missing: [],
      },
    ],
    notices: ['score:5 matches nothing: scores run from 0 to 1. Did you mean votes:5?'],
  });
});

test.each([
  [['-oil'], 3],
  [['-house -viper'], 5],
  [['-viper', 'snake'], 2],
  [['--viper'], 1],
])('a query may begin with a dash: %j', (words, total) => {
  expect(json(...words).total).toBe(total);
});

test('readable output comes from ./dist by default', () => {
  const output = succeed(['search', 'bottle', '--limit', '1'], { cwd: dirname(dir) });
  expect(output).toMatch(/^1 of 2 results\n\nDoes snake oil work\?\n {2}\/docs\/qa\/posts\/42\//);
});

test('an article without votes has no score', () => {
  expect(succeed(['search', 'kind', '--dir', dir])).toContain('\n  Article\n');
});

test('--view threads prints passages, and --json tells of a spelling that it sought instead', () => {
  const output = succeed(['search', 'apothecary vipre', '--view', 'threads', '--dir', dir]);
  expect(output).toMatch(
    /2 answers, one accepted.*\n {2}Comment: Which snake.*\n {2}Missing: viper/,
  );
  expect(json('vipre')).toMatchObject({
    total: 0,
    threads: [{ id: 'bites', posts: ['bites'], missing: [] }],
    notices: [expect.stringContaining('Did you mean viper?'), expect.stringContaining('+vipre')],
  });
});

test('users’ text cannot command the terminal, and JSON still gives it exactly', () => {
  for (const flags of [[], ['--json'], ['--view', 'threads']]) {
    const output = succeed(['search', 'trapdoor OR tag:\u001b[2J', '--dir', dir, ...flags]);
    expect(output).toContain('Trap \\u001b[2J\\u009b31m\\u202e <b>');
    expect(output).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  }
  expect(json('trapdoor').results[0].title).toBe(hostile);
});

test.each([
  ['an unknown option', ['oil', '--jsno'], /no option --jsno/],
  ['an unknown order', ['oil', '--sort', 'best'], /relevance, score, age, activity/],
  ['a limit that is no count', ['oil', '--limit', '-1'], /whole number/],
  ['too long a query', ['a'.repeat(2001)], /at most 2000 characters/],
  ['a folder that is no built site', ['oil', '--dir', temporaryFolder()], /responsa build/],
])('%s is a wrong call', (_, args, message) => {
  const { status, stdout, stderr } = responsa(['search', '--dir', dir, ...args]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
