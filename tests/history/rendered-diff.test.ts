import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { renderedDiff } from '../../src/history/rendered/rendered-diff.ts';
import { labels, sourcesIn } from './markup.ts';

function marked(before: string, after: string) {
  const { document } = parseHTML(`<main><div>${before}</div><div>${after}</div></main>`);
  const [old, current] = document.querySelector('main').children;
  return renderedDiff(old, current, labels)?.innerHTML.replace(
    / (?:class|title|type|data-change)="[^"]*"/g,
    '',
  );
}

const list = (...items: string[]) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
const table = (...rows: string[][]) =>
  `<table><tbody>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</tbody></table>`;
const otherFile = '<small>file: <del>a.png</del><ins>b.png</ins></small>';

test.each([
  [
    'a word is marked within its formatting',
    '<p>It is <b>very slow</b>.</p>',
    '<p>It is <b>very fast</b>.</p>',
    '<p>It is <b>very <del>slow</del><ins>fast</ins></b>.</p>',
  ],
  [
    'removed text keeps its formatting',
    '<p>Call <code>f</code> now</p>',
    '<p>Call now</p>',
    '<p>Call <code><del>f</del></code><del> </del>now</p>',
  ],
  [
    'new formatting of the same words is marked',
    '<p>Do not run</p>',
    '<p>Do <b>not</b> run</p>',
    '<p>Do <span><b>not</b><small>was: plain</small></span> run</p>',
  ],
  [
    'a new paragraph is marked whole',
    '<p>One</p>',
    '<p>One</p><p>Two</p>',
    '<p>One</p><ins><p>Two</p></ins>',
  ],
  [
    'list items are marked inside',
    list('tea', 'hot milk'),
    list('cold milk', 'cocoa'),
    list('<del>tea</del>', '<del>hot</del><ins>cold</ins> milk', '<ins>cocoa</ins>'),
  ],
  [
    'an item that gains a list keeps its text',
    list('tea'),
    list(`tea${list('green')}`),
    list(`<p>tea</p><ins>${list('green')}</ins>`),
  ],
  [
    'cells stay in their columns',
    table(['a', 'yes', 'no']),
    table(['a', 'no', 'yes']),
    table(['a', '<del>yes</del><ins>no</ins>', '<del>no</del><ins>yes</ins>']),
  ],
  [
    'a new row is marked cell by cell',
    table(['a', '1']),
    table(['a', '1'], ['b', '2']),
    table(['a', '1'], ['<ins>b</ins>', '<ins>2</ins>']),
  ],
  [
    'indentation counts in code',
    '<pre><code>a\nb\n</code></pre>',
    '<pre><code>a\n  b\n</code></pre>',
    '<pre><code>a\n<ins>  </ins>b\n</code></pre>',
  ],
  [
    'lines of code find their counterparts first',
    '<pre>return (a or b)\n</pre>',
    '<pre>if a:\n  f(b)\nreturn a or b\n</pre>',
    '<pre><ins>if a:\n  f(b)\n</ins>return <del>(</del>a or b<del>)</del>\n</pre>',
  ],
  [
    'a changed link target is shown',
    '<p>See <a href="/2">the docs</a>.</p>',
    '<p>See <a href="/3">the docs</a>.</p>',
    '<p>See <a href="/3">the docs</a><small>link <del>/2</del><ins>/3</ins></small>.</p>',
  ],
  [
    'a changed image is shown',
    '<p><img src="a.png"></p>',
    '<p><img src="b.png"></p>',
    `<p><del><img src="a.png"></del><ins><img src="b.png"></ins>${otherFile}</p>`,
  ],
  [
    'an image within text is one token',
    '<p>So <img src="a.png"></p>',
    '<p>So <img src="b.png"></p>',
    `<p>So <del><img src="a.png"></del><ins><img src="b.png"></ins>${otherFile}</p>`,
  ],
  [
    'the author’s own strike-through is no mark',
    '<p><del>x</del> a</p>',
    '<p><del>x</del> b</p>',
    '<p><s>x</s> <del>a</del><ins>b</ins></p>',
  ],
])('%s', (_, before, after, expected) => {
  expect(marked(before, after)).toBe(expected);
});

test('a moved paragraph is labelled at both ends, with its edit marked', () => {
  const html = marked(
    '<p>Green tea wants cool water.</p><p>One</p><p>Two</p>',
    '<p>One</p><p>Two</p><p>White tea wants cool water.</p>',
  );
  expect(html).toMatch(/^<div data-side="old"><button data-move="1">Moved from here/);
  expect(html).toContain('Moved to here (1)</button><p><del>Green</del><ins>White</ins> tea');
});

test('a spoiler with a change in it is opened', () => {
  const spoiler = (text: string) =>
    `<details><summary>Hint</summary><p>It is ${text}</p></details>`;
  expect(marked(spoiler('red'), spoiler('blue'))).toMatch(/^<details open/);
});

test('blocks far from any change fold', () => {
  const far = `<p>${'word '.repeat(80)}end</p>`;
  expect(marked(`<p>a 1</p><p>near</p>${far}`, `<p>a 2</p><p>near</p>${far}`)).toContain(
    `<p>near</p><details><summary>1 unchanged block</summary>${far}</details>`,
  );
});

test('the ids of a revision and the wrapping of its lines are no change', () => {
  const body = (scope: string, space: string) =>
    `<p id="${scope}--a">One${space}two <a href="#${scope}--note">1</a></p>`;
  expect(marked(body('r-1', ' '), body('r-2', '\n'))).toBeUndefined();
});

test('a block of code gives back both of its texts', () => {
  const line = fc.constantFrom('', '}', '  run(a);', 'run(b);', 'const total = a + b;', '\tstop()');
  const code = fc.array(line, { minLength: 1 }).map((lines) => lines.join('\n'));
  fc.assert(
    fc.property(code, code, (before, after) => {
      const html = marked(`<pre><code>${before}</code></pre>`, `<pre><code>${after}</code></pre>`);
      expect(html === undefined ? [after, after] : sourcesIn(html)).toEqual([before, after]);
    }),
    { seed: 4, numRuns: 300 },
  );
});
