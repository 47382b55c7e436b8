import { describe, expect, test, vi } from 'vitest';
import { RenderCache } from '../../src/markdown/index.ts';
import { parse, post, render, rendererFor } from './community.ts';

/** What each formula shows, without blank space and invisible operators. */
async function typeset(body: string) {
  const { dom, all, problems } = await render(body, { settings: { math: true } });
  expect(problems).toEqual([]);
  for (const source of dom.querySelectorAll('annotation')) source.remove();
  return all('math').map((shown) => shown.replace(/[\s\u2061]/g, ''));
}

test.each([
  [String.raw`$\newcommand{\R}{Q}$ $\R$`, ['', 'Q']],
  [String.raw`$\renewcommand\twice[1]{#1#1}\twice a$`, ['aa']],
  [
    String.raw`$\DeclareMathOperator{\Tr}{tr}\DeclareMathOperator*{\am}{am}$ $\Tr\am$`,
    ['', 'tram'],
  ],
  [String.raw`$\begin{align}a&=b\end{align}$`, ['a=b']],
  [String.raw`$\begin{eqnarray*}a&=&b\end{eqnarray*}$`, ['a=b']],
  [String.raw`$\begin{multline}a\\b\end{multline}$`, ['ab']],
  [String.raw`$\eqref{e}$ $a\label{e}\tag{7}$ $\ref{no_tag}$`, ['(7)', 'a(7)', 'no_tag']],
  [String.raw`$\require{cancel}\bbox[red]{\mbox{a}}\unicode{x3A9}$`, ['aΩ']],
  [String.raw`$\pmatrix{a&b\cr c&d}$`, ['(abcd)']],
  [String.raw`$\pu{1 mol}$`, ['1mol']],
])('%s is typeset as MathJax would', async (body, shown) => {
  expect(await typeset(body)).toEqual(shown);
});

test.each([
  [String.raw`\mathbb{RA1}`, 'ℝ𝔸𝟙'],
  [String.raw`\mathcal{AL}\mathfrak{gH}`, '𝒜ℒ𝔤ℌ'],
  [String.raw`\mathbf{v2\Omega}\boldsymbol{x\alpha\omega\phi}`, '𝐯𝟐𝛀𝒙𝜶𝝎𝝓'],
  [String.raw`\mathsf{T}\mathtt{x}\mathrm{d}R`, '𝖳𝚡dR'],
  [String.raw`ℕ^ℝ\text{ℤ}`, 'ℕℝℤ'],
])('%s has letters that need no mathvariant', async (tex, shown) => {
  expect(await typeset(`$${tex}$`)).toEqual([shown]);
});

const math = { settings: { math: true } };

/** The glyphs that are drawn, in the order of the markup. */
const drawn = async (body: string) => {
  const { all, problems } = await render(body, math);
  expect(problems).toEqual([]);
  return all('.katex-html').map((shown) => shown.replace(/[\s\u200b]/g, ''));
};

test.each([
  [String.raw`a = \$5`, 'a=$5'],
  [String.raw`\text{a $b$}`, 'ab'],
  [String.raw`\text{# a_b 5% \mu}`, '#a_b5%μ'],
  [String.raw`V_\sum`, 'V∑'],
  [String.raw`e^\hat x`, 'ex^'],
  [String.raw`e^\left(x\right)`, 'e(x)'],
  [String.raw`\enclose{circle}[mathcolor="red"]{1}`, '1'],
  [String.raw`\big{(}a`, '(a'],
  [String.raw`\begin{array}{r@{}l}a&b\end{array}`, 'ab'],
  [String.raw`\begin{aligned}[t]a\end{aligned}\begin{aligned}[a,b]\end{aligned}`, 'a[a,b]'],
  [String.raw`\boxed{\begin{align}a\\b\end{align}}`, 'ab'],
  [String.raw`\newcommand{\f}[2][n]{#1#2}\f a\f[b]c`, 'nabc'],
  [String.raw`\def\f#1,#2;{#2#1}\f a,b;`, 'ba'],
  [String.raw`\let\old\sin\def\sin{\old h}\sin`, 'sinh'],
  [String.raw`\newenvironment{m}{[}{]}\begin{m}a\end{m}`, '[a]'],
  [String.raw`\verb|a_%|`, 'a_%'],
  ['a % b }\n+ c', 'a+c'],
])('$%s$ draws %s, and keeps its TeX', async (tex, glyphs) => {
  expect(await drawn(`$${tex}$`)).toEqual([glyphs]);
  expect((await render(`$${tex}$`, math)).all('annotation')).toEqual([tex]);
});

test('\\color colours its argument, or without one the rest of its group', async () => {
  const { all } = await render(String.raw`$\color{red}{a}b{\color{red} cd}e$`, math);
  expect(all('.mathnormal[style*="red"]').join('')).toBe('acd');
});

describe('equations', () => {
  const tags = async (body: string) =>
    (await render(body, math))
      .all('.katex-tag')
      .join('')
      .replace(/[\s\u200b]/g, '');

  test.each([
    [String.raw`\begin{equation}a\end{equation} \begin{gather}b\\c\\\end{gather}`, '(1)(2)(3)'],
    [String.raw`\begin{align}a\nonumber\\b\tag{*}\\{c\\d}\end{align}`, '(*)(1)'],
    [String.raw`\begin{eqnarray}a&=&b\\c&=&d\end{eqnarray}`, '(1)(2)'],
    [String.raw`\begin{equation}a\end{equation} $$b\tag1$$`, '(2)(1)'],
    [String.raw`$$\begin{align}a\\b\end{align}\tag7$$`, '(7)'],
    [String.raw`$$a\tag{i}\\b\tag{ii}$$`, '(i)(ii)'],
    [String.raw`$$\begin{aligned}a\tag{i}\\b\tag{ii}\end{aligned}$$`, '(i)(ii)'],
    [String.raw`\begin{align*}a\\b\end{align*} $$c$$`, ''],
  ])('%s are numbered %j', async (body, expected) => expect(await tags(body)).toBe(expected));

  test('are referred to by their numbers, also from above', async () => {
    const body = String.raw`\eqref{b} \begin{align}a\\b\label{b}\end{align}`;
    expect((await drawn(body))[0]).toBe('(2)');
  });
});

describe.each(['commonmark', 'stackexchange'] as const)('in %s', (dialect) => {
  test.each([
    'It costs $5 today and $10 tomorrow.',
    'From $5-$10, or US$5 to US$10, or $ 5 to $ 10.',
    'Pay 5$ or 10$.',
    'Set $HOME and $PATH.',
    'A C$ is less than a US$.',
    'at Outer$Inner$1.run',
  ])('%j is text', async (body) => {
    expect(await render(body, math, { dialect })).toMatchObject({ shown: body, features: [] });
  });

  test.each([
    ['It costs $5 for $n$ days', ['n']],
    [
      '$2x$, $ y $, the $n$th, 2$\\times$3, H$_2$O and $1$',
      ['2x', ' y ', 'n', '\\times', '_2', '1'],
    ],
    ['$a$$b$', ['a', 'b']],
    ['`$a$` [b](https://example.com/$c$) $d$', ['d']],
    ['$$a\nb$$ c\n\n$d$', ['a\nb', 'd']],
  ])('%j has the formulas %j', async (body, expected) => {
    expect((await render(body, math, { dialect })).all('annotation')).toEqual(expected);
  });

  test('\\$ is a dollar sign, but in code', async () => {
    expect((await render('\\$5 or \\$6 `\\$7`', math, { dialect })).shown).toBe('$5 or $6 \\$7');
  });
});

test('a block between lines of $$ may hold blank lines, and code keeps its dollars', async () => {
  const { all } = await render('> $$\n> a\n>\n> b\n> $$\n\n```sh\necho $a$ $$\n```', math);
  expect(all('annotation')).toEqual(['a\n\nb']);
  expect(all('pre')).toEqual(['echo $a$ $$\n']);
});

test('an excerpt has its formulas typeset, and a plain form', async () => {
  const { excerpt, excerptHtml, text, readableText } = await render(
    String.raw`Is $$\frac{a}{b}$$ <b>&lt;</b> $\begin{matrix}1\\2\end{matrix}$ or $x^2$?`,
    math,
  );
  expect(excerpt).toBe('Is a/b < … or x²?');
  expect(excerptHtml).toContain('&lt;');
  const formulas = [...parse(excerptHtml).querySelectorAll('.formula')];
  expect(formulas.map(({ className }) => className)).toEqual(['formula', 'formula']);
  expect(text).toContain('\\frac{a}{b}');
  expect(readableText).toBe('Is a/b < 1; 2 or x²?');
  expect(await render('No math.', math)).not.toHaveProperty('excerptHtml');
});

test('an outline shows no TeX', async () => {
  const { headings } = await render('## On $\\alpha^2$', math);
  expect(headings.map(({ text }) => text)).toEqual(['On α²']);
});

test.each([
  [String.raw`Is $|\psi\rangle = \frac{1}{\sqrt 2}$?`, 'Is |ψ⟩ = 1/√2?', 1],
  [String.raw`$$x_i^{n+1} \in \mathbb R^{a/b}$$`, 'xᵢⁿ⁺¹ ∈ ℝ^(a/b)', 1],
  [String.raw`$\sin(x) + \log y$ for \$5`, 'sin(x)+log y for $5', 1],
  ['`$a$` <b> $5 or $10', '`$a$` <b> $5 or $10', 0],
  [String.raw`$\nope$`, String.raw`$\nope$`, 0],
])('the title %s reads %s', async (title, text, count) => {
  const rendered = (await rendererFor(math)).title({ title });
  expect(rendered.text).toBe(text);
  expect(parse(rendered.html).querySelectorAll('[class="formula"], b')).toHaveLength(count);
});

describe('the macros of a thread', () => {
  const define = (name: string, body: string) => `$\\newcommand{\\${name}}{${body}}$`;
  const question = post(
    'q',
    define('inner', 'i') + define('outer', '\\inner o') + define('le', 'X'),
  );
  const answer = (id: string, body: string) => post(id, body, { thread: 'q' });
  const shown = ({ html }: { html: string }) =>
    [...parse(html).querySelectorAll('.katex-html, code')].map((node) => node.textContent).join('');

  test('hold in its other posts, comments and title, but in no other thread', async () => {
    const [later, other] = [answer('a', '$\\outer$'), post('other', '$\\outer$')];
    const renderer = await rendererFor({ ...math, posts: [question, later, other] });
    expect(shown(await renderer.document(later))).toBe('io');
    expect(shown(renderer.comment('$\\outer$', later))).toBe('io');
    expect(renderer.title({ title: '$\\outer$', thread: 'q' }).text).toBe('io');
    expect(shown(await renderer.document(other))).toBe('\\outer');
  });

  test('give way to those of a comment’s own post, and change no standard command', async () => {
    const own = answer('a', `${define('inner', 'j')} $\\le$`);
    const renderer = await rendererFor({ ...math, posts: [question, own] });
    expect(shown(renderer.comment('$\\inner$', own))).toBe('j');
    expect(shown(await renderer.document(own))).toBe('≤');
  });

  test('are not taken from the cache once they change', async () => {
    const [cache, later] = [new RenderCache(), answer('a', '$\\v$')];
    for (const letter of ['x', 'y']) {
      const posts = [post('q', define('v', letter)), later];
      const renderer = await rendererFor({ ...math, posts, cache });
      expect(shown(await renderer.document(later))).toBe(letter);
    }
  });
});

describe('hostile TeX', () => {
  test.each([
    String.raw`\href{javascript:evil}{a}\url{https://example.com}\includegraphics{https://example.com/a.png}`,
    String.raw`\style{evil:0}{a}\class{evil}{b}\cssId{evil}{c}\bbox[evil:0]{d}\color{red;evil:0}{e}`,
    String.raw`\htmlClass{evil}{a}\htmlId{evil}{b}\htmlStyle{evil:0}{c}\htmlData{evil=1}{d}`,
    String.raw`\text{</annotation><img src=evil>}\tag{<a href=evil>}`,
  ])('%s makes no link, image or attribute', async (tex) => {
    const { dom, all } = await render(`$${tex}$`, math);
    expect(all('annotation')).toEqual([tex]);
    expect(all('a, img, [href], [id]')).toEqual([]);
    const attributes = [...dom.querySelectorAll('*')].flatMap((node) => [...node.attributes]);
    expect(attributes.map(({ name, value }) => name + value).join()).not.toContain('evil');
  });

  test.each([
    ['without end', String.raw`\def\a{\a}\a`],
    ['without end', String.raw`\def\a#1{\a{#1#1}}\a x`],
    ['cannot be used', String.raw`\futurelet\a\b c`],
    ['nested over 50', `${'{'.repeat(60)}a${'}'.repeat(60)}`],
    ['over 20000', `\n${'a'.repeat(20_001)}\n`],
  ])('is refused as %j', async (cause, tex) => {
    const { problems, features } = await render(`$$${tex}$$`, math);
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining(cause) },
    ]);
    expect(features).toEqual([]);
  });

  test('cannot multiply a macro across formulas, or ask for endless columns', async () => {
    const many = await render(`$\\def\\a{${'a'.repeat(1000)}}$ ${'$\\a$ '.repeat(100)}`, math);
    expect(many.problems).toHaveLength(1);
    expect(many.all('.formula').length).toBeLessThan(40);
    expect(await drawn(String.raw`\begin{alignat*}{999999999}a\end{alignat*}`)).toEqual(['a']);
  });

  test('prints nothing', async () => {
    const spies = (['log', 'warn', 'error'] as const).map((name) => vi.spyOn(console, name));
    await drawn(String.raw`$\message{a}\errmessage{b}\show\frac ☺$`);
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
    vi.restoreAllMocks();
  });
});
