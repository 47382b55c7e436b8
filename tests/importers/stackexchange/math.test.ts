import { describe, expect, test } from 'vitest';
import { MathEvidence } from '../../../src/importers/stackexchange/dump/math-evidence.ts';
import { parse, rendererFor } from '../../markdown/community.ts';
import { importTables, origin, past, question } from './sample-dumps.ts';

const marked = (tex: string) => `<span class="math-container">${tex}</span>`;

describe('math is switched on', () => {
  const prose = (count: number): string[] => Array(count).fill('<p>Words.</p>');

  test.each([
    ['$', 'many posts with TeX', ['$\\alpha$', '$x^2$', ...prose(100)]],
    ['\\$', 'escaped delimiters', ['\\$R_{1}\\$ for $5', '$$\\pi$$', ...prose(100)]],
    ['$', 'few posts, which it marked', [marked('$x$'), ...prose(500)]],
    ['\\$', 'marked escaped delimiters', [marked('\\$x\\$'), ...prose(500)]],
    [null, 'few posts that tried TeX', ['$\\alpha$', ...prose(500)]],
    [null, 'a marked post among those', [marked('$x$'), '$\\pi$', '$\\pi$', ...prose(500)]],
    [null, 'prices and code', ['$5 or $10', '<code>echo $a\\nb $c</code>', '$my_name and $HOME']],
  ])('with the delimiter %j for a site with %s', (delimiter, _, posts) => {
    const evidence = new MathEvidence();
    for (const html of posts) evidence.add(html);
    expect(evidence.delimiter).toBe(delimiter);
  });
});

/** Imports one post, and renders it with the settings that the import wrote. */
async function imported(Body: string, Text?: string) {
  const Posts = [question(1, { Body }), question(2, { Body: '<p>Other</p>' })];
  const PostHistory = Text === undefined ? [] : [past(1, 2, 1, { Text })];
  const { settings, post, report } = await importTables({ Posts, PostHistory });
  const renderer = await rendererFor({ settings, posts: [post(1), post(2)] });
  const { html, problems } = await renderer.document(post(1));
  expect(problems).toEqual([]);
  const dom = parse(html);
  const links = [...dom.querySelectorAll('a')].map((link) => link.getAttribute('href'));
  for (const formula of dom.querySelectorAll('.formula')) {
    formula.replaceWith(`⟦${formula.querySelector('annotation').textContent}⟧`);
  }
  const comment = (markdown: string) => renderer.comment(markdown, post(1)).html;
  return { settings, report, dom, links, comment, shown: dom.textContent.trim() };
}

test('where the delimiter is \\$, a plain dollar is a price, and the import says so', async () => {
  const Text = '$a$ for $5: \\$ R_1 \\$ at 5\\$V\\$';
  const Body = `<p>$a$ for $5: ${marked('\\$ R_1 \\$')} at 5${marked('\\$V\\$')}</p>`;
  const { settings, report, shown } = await imported(Body, Text);
  expect(settings).toMatchObject({ math: true, mathDelimiter: '\\$' });
  expect(report.summary()).toContain('Math is switched on, between \\$ signs');
  expect(shown).toBe('$a$ for $5: ⟦ R_1 ⟧ at 5⟦V⟧');
  expect((await imported(Body)).shown).toBe(shown);
});

describe('converted HTML', () => {
  test.each([
    ['<p>$\\alpha_1 * x_2$ a_b \\$5 \\$6</p>', '⟦\\alpha_1 * x_2⟧ a_b $5 $6'],
    ['<p>$$\\pi % note\n+ 1$$</p>', '⟦\\pi % note\n+ 1⟧'],
    ['<p>$$\\pi\\\\<br>\n= 3$$</p>', '⟦\\pi\\\\\n= 3⟧'],
    ['<p>\\begin{align*}\\pi&amp;=a_1\\end{align*}</p>', '⟦\\begin{align*}\\pi&=a_1\\end{align*}⟧'],
    ['<p>a:<br>\n$$\n\\pi\n$$<br></p>', 'a:⟦\n\\pi\n⟧'],
    ['<ul><li><p>$$\\pi\n- 1$$</p></li></ul>', '⟦\\pi\n- 1⟧'],
    ['<blockquote class="spoiler"><p>$\\pi &lt; a_1$</p></blockquote>', '⟦\\pi < a_1⟧'],
    ['<h2>$\\pi\n+1$</h2><p><code>$x$</code></p>', '⟦\\pi +1⟧\n$x$'],
  ])('%j shows %j', async (Body, expected) => {
    expect((await imported(Body)).shown.replace(/^Spoiler\s*/, '')).toBe(expected);
  });

  test('keeps its line breaks, without backslashes', async () => {
    const { dom, shown } = await imported('<p>a<br>\n<sup>b</sup><br>\nc<br></p>');
    expect(dom.querySelectorAll('br')).toHaveLength(2);
    expect(shown).not.toContain('\\');
  });

  test('keeps its relative links, and gains none', async () => {
    const { links } = await imported(
      '<p><a href="/q/2">a</a> <a href="/help/how-to-ask">b</a> www.example.com a@example.com</p>',
    );
    expect(links).toEqual(['/posts/2/', `${origin}/help/how-to-ask`]);
  });

  test('leaves the comments on it in the origin’s dialect', async () => {
    expect((await imported('<p>a</p>')).comment('<b> a*b*c')).toBe('&lt;b> a*b*c');
  });
});
