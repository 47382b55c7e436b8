import { expect, test } from 'vitest';
import { titleHtml } from '../../src/markdown/index.ts';
import { parse, post, render, rendererFor } from './community.ts';

const commented = post('1');
const renderer = await rendererFor({ posts: [commented] });

test.each([
  ['--force', ['--force']],
  ['rm -rf a-b --color=auto', ['-rf', '--color']],
  ['git push --force-with-lease', ['--force-with-lease']],
  ['--experimental-strip-types', ['--experimental-strip']],
  [`--${'long'.repeat(9)}`, []],
  ['i-- - 1 --- a--b', []],
])('the options in `%s` are kept whole in a body, a comment and a title', async (code, options) => {
  const markdown = `--text \`${code}\``;
  const { html } = await render(markdown);
  for (const each of [html, renderer.comment(markdown, commented).html, titleHtml(markdown)]) {
    const all = (selector: string) =>
      Array.from(parse(each).querySelectorAll(selector), (node) => node.textContent);
    expect(all('.code-option')).toEqual(options);
    expect(all('code')).toEqual([code]);
  }
});

test('a block of code, which does not wrap, has no such marks', async () => {
  expect((await render('```text\nrm -rf a\n```')).html).not.toContain('code-option');
});
