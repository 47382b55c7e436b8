const long = Array.from({ length: 40 }, (_, index) => `x_{${index}}`).join(' + ');

/** One paragraph each, in this order. */
const shapes = {
  lines: String.raw`$$a = b \\ c = d$$`,
  array: String.raw`$$\left[\begin{array}{r|l} 1204 & p \\ \hline 7 & qqq \\ 0 & 0 \end{array}\right]$$`,
  bar: String.raw`$\overline{A \cup B}$`,
  operator: String.raw`$\sin x$`,
  sets: String.raw`$ℕ \mathbb{N} N$`,
  rows: String.raw`\begin{align} u &= z \\ vvv &= w \tag{7} \end{align}`,
  long: String.raw`$$${long} \tag{9}$$`,
  longInline: String.raw`$\left(${long}\right)$`,
  colours: String.raw`$\color{black}{k} \colorbox{yellow}{note}$`,
  sentence: String.raw`So $a < b$ holds.`,
};

export const files = {
  'content/site.yaml': 'math: true',
  'content/posts/shapes/question.md': `---\ntitle: Shapes\n---\n${Object.values(shapes).join('\n\n')}`,
  'content/posts/plain/question.md': '---\ntitle: Plain\n---\nIt costs $5 or $10.',
};

type Shape = keyof typeof shapes;

export const selectorOf = (name: Shape) =>
  `[data-post-body] > p:nth-child(${Object.keys(shapes).indexOf(name) + 1})`;

/** The boxes of the drawn elements that read `what`, or that match it if it is a selector. */
function boxesIn([scope, what]: string[]): DOMRect[] {
  const drawing = `${scope} .katex-html`;
  const nodes = what.startsWith('.')
    ? [...document.querySelectorAll(`${drawing} ${what}`)]
    : [...document.querySelectorAll(`${drawing} *`)].filter(
        (node) => node.childElementCount === 0 && node.textContent === what,
      );
  return nodes.map((node) => node.getBoundingClientRect().toJSON());
}

/** Works with the page of either driver. */
export function measurer(page) {
  const boxes = (scope: string, what: string): Promise<DOMRect[]> =>
    page.evaluate(boxesIn, [scope, what]);
  return { boxes, box: async (scope: string, what: string) => (await boxes(scope, what))[0] };
}

/** What every browser must draw alike. `expect` is that of either runner. */
export async function checkGeometry(page, expect) {
  const { boxes } = measurer(page);
  const firstOf = (name: Shape, ...wanted: string[]) =>
    Promise.all(wanted.map(async (what) => (await boxes(selectorOf(name), what))[0]));

  const [a, c] = await firstOf('lines', 'a', 'c');
  expect(c.top, '\\\\ breaks a line').toBeGreaterThan(a.bottom - 1);

  const [wide, narrow, p, last] = await firstOf('array', '1204', '7', 'p', '0');
  const [down, across, bracket] = await firstOf(
    'array',
    '.vertical-separator',
    '.katex-hline',
    '.mopen svg',
  );
  expect(narrow.right, 'a column is set right').toBeCloseTo(wide.right, 0);
  expect(down.left, 'a rule parts the columns').toBeGreaterThan(wide.right);
  expect(down.right).toBeLessThan(p.left);
  expect(down.height).toBeGreaterThan(2 * wide.height);
  expect(across.width, 'a rule parts the rows').toBeGreaterThan(p.right - wide.left);
  expect(bracket.height, 'a bracket stretches').toBeGreaterThan(0.9 * (last.bottom - wide.top));

  const [bar, first, second] = await firstOf('bar', '.overline-line', 'A', 'B');
  expect(bar.left, '\\overline covers all of its argument').toBeLessThanOrEqual(first.left + 1);
  expect(bar.right).toBeGreaterThanOrEqual(second.right - 1);

  const [sin, x] = await firstOf('operator', 'sin', 'x');
  expect(x.left - sin.right, '\\sin x has a space').toBeGreaterThan(2);

  const [typed, command, plain] = await boxes(selectorOf('sets'), 'N');
  expect(typed.width, 'a typed ℕ is drawn as \\mathbb N').toBeCloseTo(command.width, 0);
  expect(Math.abs(typed.width - plain.width)).toBeGreaterThan(1);
  const fonts = await page.evaluate(() =>
    [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  );
  expect(fonts.join()).toContain('KaTeX_AMS');

  const [upper, upperTag, lower, lowerTag] = await firstOf('rows', 'u', '1', 'w', '7');
  for (const [row, tag] of [
    [upper, upperTag],
    [lower, lowerTag],
  ]) {
    expect(Math.abs(tag.bottom - row.bottom), 'a row has its number beside it').toBeLessThan(4);
    expect(tag.left).toBeGreaterThan(row.right + 50);
  }
}
