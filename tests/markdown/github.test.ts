import { expect, test } from 'vitest';
import { parse, post, render, rendererFor } from './community.ts';

const repository = 'https://github.com/acme/kiln';
const settings = { discussions: repository, math: true };
const synced = (path: string) =>
  ({ dialect: 'github', source: { url: `${repository}/discussions/${path}` } }) as const;
const posts = [
  post('12', '', { ...synced('12'), type: 'question' }),
  post('12-70', '', {
    ...synced('12#discussioncomment-70'),
    type: 'answer',
    thread: '12',
    comments: [{ title: null, replies: [{ id: '71' }] }],
  }),
  post('13', 'A file of the site.'),
];
const shown = (body: string) => render(body, { settings, posts }, synced('1'));
const hash = 'a5c3785ed8d6a35868bc169f07e40e889087fd2e';

test.each([
  ['#12', '#12', '/posts/12/'],
  ['(GH-12)', 'GH-12', '/posts/12/'],
  ['See Acme/Kiln#12.', 'Acme/Kiln#12', '/posts/12/'],
  ['#13', '#13', `${repository}/issues/13`],
  ['other/oven#12', 'other/oven#12', 'https://github.com/other/oven/issues/12'],
  [`${repository}/discussions/12`, '#12', '/posts/12/'],
  [`${repository}/discussions/12#discussioncomment-70`, '#12 (comment)', '/posts/12/#answer-12-70'],
  ['[a](12#discussioncomment-71)', 'a', '/posts/12/#comment-71'],
  ['[a](../blob/main/README.md)', 'a', `${repository}/blob/main/README.md`],
  ['[#12 @me](/acme)', '#12 @me', 'https://github.com/acme'],
  [`In ${hash}.`, 'a5c3785', `${repository}/commit/${hash}`],
  ['other/oven@a5c3785', 'other/oven@a5c3785', 'https://github.com/other/oven/commit/a5c3785'],
  ['Thanks, @some-one!', '@some-one', 'https://github.com/some-one'],
  ['@acme/potters', '@acme/potters', 'https://github.com/orgs/acme/teams/potters'],
])('%s is a link', async (body, label, url) => {
  const { all, problems } = await shown(body);
  expect([all('a'), all('a', 'href'), problems]).toEqual([[label], [url], []]);
});

test.each([
  '`#12 @me`',
  'x <code>#12 :tada:</code>',
  'C#12 and #12b and #012',
  'defaced 12345678 550e8400-e29b-41d4-a716-446655440000 app.a5c3785.js',
  'at 10:100:30, :constructor: and :no-such:',
])('%s stays as it is', async (body) => {
  const { all, shown: text } = await shown(body);
  expect([all('a'), text]).toEqual([[], body.replace(/`|<\/?code>/g, '')]);
});

test('a line end is a break, and a name in colons an emoji', async () => {
  expect((await shown('One :tada::+1:\ntwo')).html).toMatch(/^<p>One 🎉👍<br>\s*two<\/p>$/);
});

test('alerts and diagrams work', async () => {
  const { all } = await shown('> [!WARNING]\n> Hot.\n\n```mermaid\ngraph TD\nA-->B\n```');
  expect(all('.notice.is-warning').map((text) => text.trim())).toEqual(['Hot.']);
  expect(all('.notice br')).toEqual([]);
  expect(all('svg')).not.toEqual([]);
});

test.each(['$a_1$', 'So $`a_1`$.', '$$a_1$$', '```math\na_1\n```'])('%s is math', async (body) => {
  const { all, shown: text } = await shown(body);
  expect(all('msub')).toHaveLength(1);
  expect(text).not.toMatch(/[$`‘]/);
});

test('an upload in a paragraph of its own is a film', async () => {
  const url = 'https://github.com/user-attachments/assets/550e8400-e29b-41d4-a716-446655440000';
  expect((await shown(`${url}\n\nOr ${url}`)).all('video', 'src')).toEqual([url]);
});

test('a discussion can run no code, publish no file of the site, and stop no build', async () => {
  const { html, features, attachments } = await shown(
    '```js live\n1\n```\n\n<pre><code class="language-widget">a</code></pre>\n\n<img src="../../../github.test.ts">',
  );
  expect([features, attachments]).toEqual([[], []]);
  expect(html).toContain('language-yaml');
  const { problems } = await shown(`${'>'.repeat(2000)} deep`);
  expect(problems.map(({ severity }) => severity)).toEqual(['warning']);
});

test('without a repository, only what names its own is a link', async () => {
  const { all } = await render(`#12 ${hash} other/oven#1`, {}, { dialect: 'github' });
  expect(all('a')).toEqual(['other/oven#1']);
});

test('a block comment has lists and coloured code, and ids of its own', async () => {
  const renderer = await rendererFor();
  const body = '# Steps\n\n- one\n\n```js\nlet a;\n```\n\n<script>1</script>';
  const replies = ['a', 'b'].map((id) => ({ id, body, block: true }));
  const rendered = await renderer.comments({ ...post('1'), comments: [{ replies }] });
  const [first, second] = [...rendered.values()].map(({ html }) => parse(html));
  expect(first.querySelectorAll('li, pre.shiki, script')).toHaveLength(2);
  expect(first.querySelector('[id]').id).not.toBe(second.querySelector('[id]').id);
});
