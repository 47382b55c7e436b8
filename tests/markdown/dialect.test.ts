import { describe, expect, test } from 'vitest';
import { render, type Setup } from './community.ts';

function saved(date: string | null, body: string, setup: Setup = {}, linkTitles = {}) {
  const revisions = [{ number: 1, body, date }] as never;
  return render(body, setup, { dialect: 'stackexchange', revisions, linkTitles });
}

/** The HTML without our wrappers, attributes and line breaks between blocks. */
function outline(html: string) {
  return html
    .replace(/<button.*?<\/button>|<a class="heading-anchor".*?<\/a>|<\/?(?:div|span)[^>]*>/g, '')
    .replace(/<(?!a |img )(\w+) [^>]*>/g, '<$1>')
    .replace(/ (?:rel|loading|decoding)="[^"]*"/g, '')
    .replace(/\n+(?=<)|(?<=>)\n+/g, '');
}

describe('a post from before CommonMark', () => {
  test.each([
    ['a heading needs no space', '#One#\ntext\n##Two', '<h1>One</h1><p>text</p><h2>Two</h2>'],
    ['an underline takes one line', 'a\nb\n---', '<p>a</p><h2>b</h2>'],
    ['a list needs a blank line before it', 'a\n- b\n1. c', '<p>a\n- b\n1. c</p>'],
    ['so it does after code', '    a\n- b', '<pre><code>a</code></pre><p>- b</p>'],
    ['a dropped tag may fill a line', 'a\n<x>\nb\n\nc', '<p>a\nb</p><p>c</p>'],
    ['a bracket makes no list', '1) a\n2) b', '<p>1) a\n2) b</p>'],
    [
      'any indent stays in an item',
      '1. a\n\n b\n2. c',
      '<ol><li><p>a</p><p>b</p></li><li><p>c</p></li></ol>',
    ],
    ['any indent makes a sublist', '1. a\n - b', '<ol><li>a<ul><li>b</li></ul></li></ol>'],
    ['bullets may differ', '- a\n* b', '<ul><li>a</li><li>b</li></ul>'],
    [
      'six spaces in an item are prose',
      '- a\n\n      *b*',
      '<ul><li><p>a</p><p><em>b</em></p></li></ul>',
    ],
    [
      'eight are code',
      '- a\n\n        *b*',
      '<ul><li><p>a</p><pre><code>*b*</code></pre></li></ul>',
    ],
    ['a wide gap after a marker is no code', '-      *a*', '<ul><li><em>a</em></li></ul>'],
    [
      'an empty item takes the next block',
      '- \n\n> a',
      '<ul><li><blockquote><p>a</p></blockquote></li></ul>',
    ],
    ['a tab indents code', '\ta\tb', '<pre><code>a   b</code></pre>'],
    ['quotes in a row are one', '> a\n\n> b\nc', '<blockquote><p>a</p><p>b\nc</p></blockquote>'],
    ['a spoiler is folded', '>! a\n>!b', '<details><summary></summary><p>a\nb</p></details>'],
    ['Markdown works after a lone tag', '<br>\n*a*', '<p><br><em>a</em></p>'],
    ['Markdown works below a block', '<h2>a</h2>\n*b*', '<h2>a</h2><p><em>b</em></p>'],
    ['a block of HTML holds no Markdown', '<p>a\n\n*b*</p>', '<p>a\n\n*b*</p>'],
    ['a comment may span blank lines', '<!--\n\na\n\n-->\nb', '<p>b</p>'],
    [
      'an unknown tag goes and its text stays',
      'Map<K, V> <title>a</title> `<b, c>`',
      '<p>Map a <code>&lt;b, c></code></p>',
    ],
    [
      'a definition may follow text',
      '[a][1]\n  [1]: http://a.example',
      '<p><a href="http://a.example">a</a></p>',
    ],
    [
      'a space may part a reference',
      '[a] [1] [b] [c]\n\n[1]: http://a.example',
      '<p><a href="http://a.example">a</a> [b] [c]</p>',
    ],
    [
      'the last definition wins',
      '[a]\n\n[a]: http://a.example\n[A]: http://b.example',
      '<p><a href="http://b.example">a</a></p>',
    ],
    [
      'a space may part an image',
      '![a] (http://a.example/b)',
      '<p><img src="http://a.example/b" alt="a"></p>',
    ],
    [
      'a URL may hold spaces',
      '[a](http://a.example/b c)',
      '<p><a href="http://a.example/b%20c">a</a></p>',
    ],
    [
      'few characters can be escaped',
      '\\* \\" \\$ `\\"` a\\\nb',
      '<p>* \\" \\$ <code>\\"</code> a\\\nb</p>',
    ],
    ['tildes are text', '~~a~~ ~b~', '<p>~~a~~ ~b~</p>'],
    ['a table is text', 'a|b\n-|-\nc|d', '<p>a|b\n-|-\nc|d</p>'],
    ['three backticks are inline code', '```js\na\n```', '<p><code>js a </code></p>'],
  ])('%s', async (_, markdown, html) => {
    expect(outline((await saved('2015-01-01', markdown)).html).replace(/js +a +/, 'js a ')).toBe(
      html,
    );
  });

  test('has its problems at their own lines', async () => {
    const { problems } = await saved('2015-01-01', '#a\n- b\n\n    c\n    ![d](none.png)');
    expect(problems).toMatchObject([{ line: 5 }]);
  });

  test('has the credit for a schematic', async () => {
    const { shown } = await saved(
      '2015-01-01',
      '![schematic](https://a.example/a.png)\n\n<!-- End schematic -->',
    );
    expect(shown).toBe('simulate this circuit – Schematic created using CircuitLab');
  });
});

describe('a later post', () => {
  test.each(['2019-06-01', '2023-01-01', null])('of %s has fences', async (date) => {
    const { all } = await saved(
      date,
      'a\n```lang-c\n#Define ~b~ [tag:c] $d_1$\n\n- e\n```\n~~~\nf\n~~~',
    );
    expect(all('pre')).toEqual(['#Define ~b~ [tag:c] $d_1$\n\n- e\n', 'f\n']);
    expect(all('pre.shiki')).toHaveLength(1);
  });

  test.each(['2023-01-01', null])('of %s has tables and the lists of CommonMark', async (date) => {
    const { all } = await saved(date, 'a\n1) b\n\n| c |\n|---|\n| d |');
    expect(all('li, td')).toEqual(['b', 'd']);
  });

  test('may open an item with a fence of tildes', async () => {
    expect((await saved('2023-01-01', '- ~~~\n  a\n  ~~~\n\nb')).all('pre')).toEqual(['a\n']);
  });

  test.each([
    'lang-bsh',
    'lang-golang',
    'lang-pl',
    'vba',
    'python-3.x',
    'mysql',
    'objectivec',
    'delphi',
  ])('has colours for %s', async (name) => {
    expect((await saved('2023-01-01', `~~~${name}\na\n~~~`)).all('pre.shiki')).toHaveLength(1);
  });

  test('links a tag that has combining marks', async () => {
    expect((await saved('2023-01-01', '[tag:हिन्दी]')).all('.post-tag')).toEqual(['हिन्दी']);
  });

  test.each([
    ['Commonmark migration', ['b']],
    ['typo', []],
  ])('of early June 2020 with the summary %j has the items %j', async (summary, items) => {
    const body = 'a\n- b';
    const revisions = [{ number: 1, body, date: '2020-06-10T00:00:00.000Z', summary }] as never;
    const { all } = await render(body, {}, { dialect: 'stackexchange', revisions });
    expect(all('li')).toEqual(items);
  });

  test('has spoilers and headings without a space, but no tasks or strikethrough', async () => {
    const { all, shown } = await saved('2023-01-01', '#Title\n\n#include\n\n>! a\n\n- [x] ~~b~~');
    expect(all('h1, .spoiler p')).toEqual(['Title', 'a']);
    expect(shown).toBe('Title #include a [x] ~~b~~');
  });
});

describe.each(['2015-01-01', '2023-01-01'])('a post of %s', (date) => {
  test('takes the language of code from comments', async () => {
    const body =
      '<!-- language-all: lang-py -->\n\n    a\n\n<!-- language: lang-js -->\n\n    b\n\nc\n\n    d';
    const { all } = await saved(date, body);
    expect(all('pre code', 'class')).toEqual(['language-py', 'language-js', 'language-py']);
  });

  test('shows the titles that the origin showed for URLs', async () => {
    const [url, image] = ['https://a.example/questions/1/b', 'http://a.example/i.png'];
    const body = `${url}, <http://a.example/q/1> [own](${url}) https://a.example/q/2 ![An image](${image})`;
    const { all } = await saved(date, body, {}, { [url]: 'A <title>', [image]: image });
    expect(all('a')).toEqual([
      'A <title>',
      'A <title>',
      'own',
      'https://a.example/q/2',
      `An image ${image}`,
    ]);
  });

  const formulas = [
    '$a*b*c \\{d\\}$',
    '$$x_{1} <y \\\\\n[z](w)$$',
    '\\$e*f*g\\$',
    '\\begin{align}a&*b*\\\\\\end{align}',
  ];

  test('keeps TeX as typed, and prices as prose', async () => {
    expect((await saved(date, formulas.join(' '))).all('p')).toEqual([formulas.join(' ')]);
    expect((await saved(date, '$5 *or* $10, `$a` *b* `$c`')).all('em')).toEqual(['or', 'b']);
  });

  test('has its TeX typeset as MathJax found it, where math is on', async () => {
    const { all, problems } = await saved(date, `${formulas.join(' ')}\n\n    $code$`, {
      settings: { math: true },
    });
    expect(problems).toEqual([]);
    expect(all('math', 'display')).toEqual([null, 'block', null, 'block']);
    expect(all('pre')).toEqual(['$code$\n']);
  });

  const math = { settings: { math: true } };

  test.each([
    ['$$\na\n=\nb\n$$', ['\na\n=\nb\n']],
    ['$$a\n+ b\n- c\n> d\n1. e$$', ['a\n+ b\n- c\n> d\n1. e']],
    ['> $$a\n> + b\n> > c$$', ['a\n+ b\n> c']],
    ['$\\pi\n- 1$', ['\\pi\n- 1']],
    ['$\\text{if $x$}$ or $y$', ['\\text{if $x$}', 'y']],
    ['$\\$5$ or $\\$6$', ['\\$5', '\\$6']],
    ['<p>$x<y$ <code>$z$</code></p>', ['x<y']],
    ['<table><tr><td>$5</td><td>$6</td></tr></table>', []],
  ])('has in %j the formulas %j', async (body, expected) => {
    const { all, problems } = await saved(date, body, math);
    expect(problems).toEqual([]);
    expect(all('annotation')).toEqual(expected);
    expect(all('h1, h2, li')).toEqual([]);
  });

  test('keeps the lines of a formula together without math, but not items with prices', async () => {
    const formula = '$$\\pi\n=\n3$$';
    expect((await saved(date, formula)).all('p')).toEqual([formula]);
    expect((await saved(date, '- $$ cheap\n- $$ dear')).all('li')).toHaveLength(2);
    expect((await saved(date, '- $5\n- $6', math)).all('li')).toEqual(['$5', '$6']);
    expect((await saved(date, '    $$\\pi\n    - 3$$')).all('pre')).toEqual(['$$\\pi\n- 3$$\n']);
  });
});

test('without the dialect, none of it applies', async () => {
  expect((await render('#One [tag:a]')).html).toBe('<p>#One [tag:a]</p>');
});

test.each([
  ['2012-01-01', 'a*X1 + b*X2, un*believ*able, *so* **very**', ['so', 'very']],
  ['2016-01-01', 'a*X1 + b*X2, 60*60*24, un*believ*able, block**chain**s', ['believ', 'chain']],
])('a post of %s emphasises in %j only %j', async (date, body, expected) => {
  const { all, shown } = await saved(date, body);
  expect(all('em, strong')).toEqual(expected);
  expect(shown).toContain('a*X1 + b*X2');
});

test.each(['2012-01-01', '2021-01-01'])(
  'a post of %s links no address without a scheme',
  async (date) => {
    const body =
      'www.a.example b@example.com http://www.c.example <d@example.com> [www.e.example](http://www.e.example)';
    expect((await saved(date, body)).all('a')).toEqual([
      'http://www.c.example',
      'd@example.com',
      'www.e.example',
    ]);
  },
);
