import { describe, expect, test } from 'vitest';
import type { Post } from '../../src/model/post.ts';
import { parse, post, render, rendererFor } from '../markdown/community.ts';

const dialects = (body: string): Record<string, Partial<Post>> => {
  const writtenIn = (year: number): Partial<Post> => ({
    dialect: 'stackexchange',
    revisions: post('it', body).revisions.map((each) => ({ ...each, date: Date.UTC(year, 0) })),
  });
  return {
    commonmark: {},
    github: { dialect: 'github' },
    discourse: { dialect: 'discourse', linkTargets: {} },
    stackexchange: writtenIn(2024),
    'early stackexchange': writtenIn(2012),
  };
};

describe.each(Object.keys(dialects('')))('in %s', (dialect) => {
  const shown = (body: string) => render(body, {}, dialects(body)[dialect]);

  test.each([
    ['手順は https://example.org/setup。その後に再起動します。', 'https://example.org/setup'],
    ['手順（https://example.org/a?b=1）を見る', 'https://example.org/a?b=1'],
    ['「https://example.org/a」と', 'https://example.org/a'],
    ['见https://example.org/a，然后重启', 'https://example.org/a'],
    ['https://example.orgを開く', 'https://example.org'],
    ['https://example.org/wiki/日本、と', 'https://example.org/wiki/日本'],
    ['انظر https://example.org/a، ثم', 'https://example.org/a'],
  ])('the address in %s ends where a reader ends it', async (body, address) => {
    const { all, shown: text } = await shown(body);
    expect(all('a', 'href').map((href) => decodeURI(href ?? ''))).toEqual([address]);
    expect(text).toBe(body);
  });

  test.each([
    ['**注意：**先に保存してください。', '注意：'],
    ['これは**「設定」**の画面です。', '「設定」'],
    ['**重要。**Docker を使う', '重要。'],
    ['**설정(기본)**을 연다', '설정(기본)'],
    ['先に**`run`**を使う', 'run'],
  ])('%s is bold', async (body, bold) => {
    expect((await shown(body)).all('strong')).toEqual([bold]);
  });

  test('code stays as typed', async () => {
    const code = '**注意：**先に https://example.org/a。次';
    expect(
      (await shown(`\`${code}\`\n\n    ${code}`)).all('code').map((text) => text?.trim()),
    ).toEqual([code, code]);
  });
});

test('an address that Markdown delimits keeps its punctuation', async () => {
  const address = 'https://example.org/曖昧（さ）';
  const { all } = await render(`[あ](${address}) <${address}> [い]\n\n[い]: ${address}`);
  expect(all('a', 'href').map((href) => decodeURI(href ?? ''))).toEqual([
    address,
    address,
    address,
  ]);
});

test('a middle dot belongs to an address, as in the names of pages', async () => {
  const address = 'https://example.org/wiki/日本・東京';
  expect((await render(`${address}。`)).all('a')).toEqual([address]);
});

test('Latin text beside CJK keeps the rule of CommonMark', async () => {
  expect((await render('日本 **Note:**first')).all('strong')).toEqual([]);
});

test.each([
  ['保存して\nください。', '保存してください。'],
  ['保存。\n**重启**\n电脑', '保存。重启电脑'],
  ['保存して\nDocker\nを使う', '保存して Docker を使う'],
  ['저장하고\n다시', '저장하고 다시'],
])('the line ends of %j leave %s', async (body, text) => {
  expect(await render(body)).toMatchObject({ shown: text, excerpt: text });
});

test('a code block keeps its line ends', async () => {
  expect((await render('```\n保存\n再起動\n```')).all('pre code')[0]).toContain('保存\n再起動');
});

test.each(['commonmark', 'stackexchange'] as const)(
  'a %s comment is read alike',
  async (dialect) => {
    const own = post('1', '', { dialect });
    const renderer = await rendererFor({ posts: [own] });
    const dom = parse(renderer.comment('**注意：**先に\n見る https://example.org/a。次', own).html);
    expect(dom.querySelector('strong')?.textContent).toBe('注意：');
    expect(dom.querySelector('a')?.getAttribute('href')).toBe('https://example.org/a');
    expect(dom.textContent).toBe('注意：先に見る https://example.org/a。次');
  },
);
