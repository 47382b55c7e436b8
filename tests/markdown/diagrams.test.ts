import { describe, expect, test } from 'vitest';
import { render } from './community.ts';

const fence = (source: string) => `~~~mermaid\n${source}\n~~~`;
const draw = (source: string) => render(fence(source));

describe('a flowchart', () => {
  test.each([
    ['graph TD\nA-->B', 'A,B', 1],
    ['graph LR; A-->B; B-.->C;', 'A,B,C', 2],
    ['flowchart\nA--yes-->B==>|no|C---D', 'A,B,C,D,no,yes', 3],
    ['graph TD\nA & B ---> my-node\nclick A "https://example.org"', 'A,B,my-node', 2],
    ['graph TD\nA --> B\nB{Later?}', 'A,Later?', 1],
    ['graph TD\nstyle --> class', 'class,style', 1],
    ['graph TD\nÄpfel-->日本', 'Äpfel,日本', 1],
    ['graph TD\nA("f(x); g")-->B["a[0] #quot;b#quot;"]', 'a[0] "b",f(x); g', 1],
    ['%% note\ngraph TD\nsubgraph One box\nA[/in/]\nend\nA-->B', 'B,One box,in', 1],
  ])('%j has the labels %s', async (source, labels, arrows) => {
    const { all, problems } = await draw(source);
    expect(problems).toEqual([]);
    expect(all('.diagram svg text').sort().join()).toBe(labels);
    expect(all('svg > polyline')).toHaveLength(arrows);
  });
});

test.each([
  ['sequenceDiagram\nautonumber\nA->>+B: Hello\nloop Daily\nB-->>-A: Bye\nend', 'Hello Bye'],
  ['stateDiagram-v2\n[*] --> Idle\nIdle --> Busy: start\nAlone', 'Idle start Alone'],
  ['classDiagram\nShape<|--Box\nclass Box {\n+int side\n}', 'Shape Box side'],
  ['erDiagram\nPOST }o--|| USER : by\nUSER {\nstring name\n}', 'POST by name'],
  ['xychart-beta\ntitle "Votes"\nx-axis [May, June]\nbar [1, 2]', 'Votes May'],
  ['---\ntitle: The way\n---\ngraph TD\nA-->B', 'way'],
])('%j is drawn', async (source, words) => {
  const { all, problems } = await draw(source);
  expect([problems, all('pre')]).toEqual([[], []]);
  for (const word of words.split(' ')) expect(all('.diagram')[0]).toContain(word);
});

test.each([
  ['pie\n"a": 1', 1, /Its kind, "pie", cannot be drawn. These can: flowchart/],
  ['graph TD\nA-->B\n\nB@{ shape: cyl }', 5, /"B@\{ shape: cyl \}" cannot be drawn/],
  ['stateDiagram\nA --> B\nnote left of A: x', 4, /"note left of A: x" cannot be drawn/],
  ['xychart\nbar [1e300, 2]', 3, /cannot be drawn/],
  ['graph TD', 1, /empty/],
  [`graph TD\n${'A & '.repeat(20)}B --> ${'C & '.repeat(20)}D`, 1, /over 200 arrows/],
])('%j is shown as code, with a warning at line %i', async (source, line, message) => {
  const { all, problems } = await draw(source);
  expect(all('pre')).toEqual([`${source}\n`]);
  expect(problems).toMatchObject([
    { severity: 'warning', line, message: expect.stringMatching(message) },
  ]);
});

test('labels stay text, and nothing is loaded or restyled', async () => {
  const { all, html } = await draw(`graph TD
    A["</text><script>x()</script>"] -->|<img src=x onerror=x()>| B
    style A fill:url(//example.org/a),stroke:red" onload="x()
    linkStyle 0 stroke:url(//example.org/b)`);
  expect(all('text')).toEqual(
    expect.arrayContaining(['</text><script>x()</script>', '<img src=x onerror=x()>']),
  );
  expect(all('script, img, style, [onload], [onerror], [href]')).toEqual([]);
  expect(html).not.toMatch(/example\.org|@import|https?:/);
});

test('two diagrams share no id, and each arrow finds its head', async () => {
  const { all } = await render(`${fence('graph TD\nA-->B')}\n\n${fence('graph TD\nA-->B')}`);
  const ids = all('[id]', 'id');
  expect(new Set(ids).size).toBe(ids.length);
  const heads = all('[marker-end]', 'marker-end');
  expect(heads).toHaveLength(2);
  for (const head of heads) expect(ids.map((id) => `url(#${id})`)).toContain(head);
});
