import fc from 'fast-check';
import { type DefaultTreeAdapterTypes as Tree, parse as parsePage } from 'parse5';
import { expect, test } from 'vitest';
import { post, render, rendererFor } from './community.ts';

const tags = `a b p div li ul dd dl td tr table caption section article details summary pre code h2
  img script style iframe form input button textarea select object embed svg math mtext template
  noscript title base meta link plaintext xmp main body responsa-live-code`.split(/\s+/);
const urls = [
  'javascript:x',
  ' JaVa\tScript:x',
  'java&#115;cript:x',
  '&#1;javascript:x',
  'data:text/html,x',
  'vbscript:x',
  '#x',
  'https://example.org',
  '/\\example.org',
];
const attributes = [
  ...urls.flatMap((url) => [`href="${url}"`, `src="${url}"`]),
  ...[
    'onclick=x',
    'style="top:0"',
    'id=answer-1',
    'name=x',
    'class="tag button"',
    'data-post=1',
    'data-meta=live',
    'srcset=x',
    'title="</div>',
    'hidden',
    'role=main',
  ],
];
const marks = [
  '\n',
  '\n\n',
  '> ',
  '>! ',
  '- ',
  '- [x] ',
  '# ',
  '    ',
  '```',
  '`',
  '**',
  '$',
  '\\',
  '<!--',
  '-->',
  '<![CDATA[',
  '"',
  '<',
  'x',
  '\0',
  '\ufdd3',
  '[^1]',
  '\n[^1]: ',
  '[tag:x]',
  '|x|\n|-|\n',
];

const tag = fc.constantFrom(...tags);
const piece = fc.oneof(
  fc
    .tuple(tag, fc.array(fc.constantFrom(...attributes), { maxLength: 2 }))
    .map(([name, list]) => `<${[name, ...list].join(' ')}>`),
  tag.map((name) => `</${name}>`),
  fc.constantFrom(...marks),
  fc
    .constantFrom(...urls)
    .chain((url) => fc.constantFrom(`[x](${url})`, `![x](${url})`, `<${url}>`)),
);
const hostile = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));

const allowedTags =
  /^(?:a|b|p|div|span|li|[uod]l|dd|t[dhr]|table|thead|tbody|caption|section|details|summary|pre|code|h\d|img|em|strong|sup|blockquote|br|hr|button|input)$/;
const allowedValues = {
  href: /^(?:https:\/\/|#[prf]-|\/(?![/\\]))/,
  src: /^(?:https:\/\/|\/(?![/\\]))/,
  id: /^p-it--/,
  class:
    /^(?:language-\S+|code-block|copy-code needs-js|table-scroll|heading-anchor|post-tag|spoiler|task is-done|footnotes|footnote-back|missing-image|shiki|hl-\w+)$/,
  role: /^(?:group|img)$/,
  type: /^(?:button|checkbox)$/,
};
const harmlessAttributes =
  /^(?:title|alt|rel|loading|decoding|tabindex|disabled|checked|aria-(?:label|level|hidden)|data-(?:copied|failed|inferred))$/;

function elementsOf(node: Tree.ParentNode): Tree.Element[] {
  return node.childNodes.flatMap((child) =>
    'tagName' in child ? [child, ...elementsOf(child)] : [],
  );
}

/** Reads the HTML as a browser would within a page, and checks all that it makes. */
function expectHarmless(html: string) {
  const page = parsePage(
    `<!doctype html><ol><li><div><div>${html}<wbr></div></div></li></ol><footer>next</footer>`,
  );
  const [, , body, list, item, outer, host, ...rest] = elementsOf(page);
  const [end, footer] = rest.splice(-2);
  expect(body.childNodes).toEqual([list, footer]);
  expect([list, item, outer, footer].map(({ childNodes }) => childNodes.length)).toEqual([
    1, 1, 1, 1,
  ]);
  expect(end.parentNode === host).toBe(true);

  for (const { tagName, attrs } of rest) {
    expect(tagName).toMatch(allowedTags);
    if (tagName === 'input') expect(attrs.map(({ name }) => name)).toContain('disabled');
    for (const { name, value } of attrs) {
      if (name in allowedValues) expect(value).toMatch(allowedValues[name]);
      else expect(name).toMatch(harmlessAttributes);
    }
  }
}

test.each([
  ['CommonMark', { dialect: 'commonmark' }],
  ['old Stack Exchange', { dialect: 'stackexchange' }],
  ['new Stack Exchange', { dialect: 'stackexchange', revisions: [{ date: '2023' }] }],
])('no %s body or comment runs, poses as the page or leaves its place', async (_, more) => {
  const renderer = await rendererFor();
  const property = fc.asyncProperty(hostile, async (markdown) => {
    const subject = post('it', markdown, more as never);
    expectHarmless((await renderer.document(subject)).html);
    expectHarmless(renderer.comment(markdown, subject).html);
  });
  await fc.assert(property, { seed: 7, numRuns: 500 });
});

test.each([
  '<ul><li><div><form><li>a</li></form></div></li></ul>',
  '<ul><li><div><table><li>a</table></div></ul>',
  '<li>a',
  '<table><td><div><math><td>a',
])('the misplaced tags of %s close nothing of the page', async (markdown) => {
  expectHarmless((await render(markdown)).html);
});

test('a script goes with its content, and one that is only mentioned stays as text', async () => {
  expect((await render('a <script>b()</script> c')).shown).toBe('a c');
  expect((await render('Put a <script> tag\n\nhere')).shown).toBe('Put a <script> tag here');
});
