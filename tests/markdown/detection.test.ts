import { describe, expect, test } from 'vitest';
import { familyOf, labelledBlocks, samplesFile } from '../../bench/detection/fences.ts';
import { SiteOpener } from '../../src/build/in-memory/site-opener.ts';
import { RenderCache } from '../../src/markdown/cache.ts';
import { detectLanguage } from '../../src/markdown/code/detection/detect.ts';
import { noLanguages } from '../../src/markdown/code/tag-languages.ts';
import { writeFiles } from '../support/sites.ts';
import { render } from './community.ts';

const indented = (code: string) => code.replace(/^/gm, '    ');

test('nine in ten short snippets get their grammar, most of each language, and no text does', async () => {
  const results = [];
  for (const { code, grammar } of await labelledBlocks(samplesFile)) {
    const found = await detectLanguage(code, noLanguages, new RenderCache());
    results.push({ code, grammar, isRight: familyOf(found) === familyOf(grammar) });
  }
  const share = (group: typeof results) =>
    group.filter(({ isRight }) => isRight).length / group.length;
  const byGrammar = Map.groupBy(results, ({ grammar }) => grammar);
  expect(byGrammar.size).toBeGreaterThan(30);
  expect(byGrammar.get(null)?.filter(({ isRight }) => !isRight)).toEqual([]);
  for (const [grammar, group] of byGrammar) {
    expect(share(group), String(grammar)).toBeGreaterThan(0.7);
  }
  expect(share(results)).toBeGreaterThan(0.9);
});

test.each([
  ['#include <stdio.h>\nint main(void) { return 0; }', 'c'],
  ['#include <vector>\nint main() { return 0; }', 'cpp'],
  ['const a = [1].map((n) => n + 1);', 'javascript'],
  ['const a = [1].map((n: number) => n + 1);', 'typescript'],
  ['const A = (p: { n: number }) => <b>{p.n}</b>;', 'tsx'],
  ['rows = db.execute("SELECT a FROM b WHERE c = 1")\nfor row in rows:\n  pass', 'python'],
  ['#!/usr/bin/env ruby\nx', 'ruby'],
  ['$ git fetch\n$ git status', 'shellscript'],
  ['$ git status\nOn branch main', null],
  ['Traceback (most recent call last):\n  File "a.py", line 1\n    import os', null],
])('an indented %j is %s', async (code, grammar) => {
  const { all } = await render(indented(code));
  expect(all('pre')).toEqual([`${code}\n`]);
  expect(all('pre.shiki > code', 'class')).toEqual(grammar ? [`language-${grammar}`] : []);
});

test.each(['~~~text\nimport os\n~~~', '<!-- language: lang-none -->\n\n    import os'])(
  '%j stays plain, as its author asked',
  async (body) => {
    const { all } = await render(body, {}, { dialect: 'stackexchange' });
    expect([all('pre'), all('.shiki')]).toEqual([['import os\n'], []]);
  },
);

test('only the first hundred blocks of a post are looked at', async () => {
  const { all } = await render(`${'~~~\nimport os\n~~~\n'.repeat(101)}~~~py\nimport os\n~~~`);
  expect(all('pre', 'class').slice(99)).toEqual(['shiki', '', 'shiki']);
});

describe('tags', () => {
  const tagFiles = {
    'content/tags/widgets.md': '---\nlanguage: Lua\n---',
    'content/tags/gears.md': '---\nparent: widgets\n---',
    'content/tags/logic.md': '---\nlanguage: prolog\n---',
    'content/tags/recipes.md': '---\nlanguage: none\n---',
  };
  const grammarsIn = (html: string) => html.match(/(?<=<code class="language-)[^"]+/g) ?? [];

  test.each([
    ['ruby', 'total = add(a, b)', 'ruby'],
    ['python-3.x', 'total = add(a, b)', 'python'],
    ['typescript', 'const a = 1;', 'typescript'],
    ['widgets', 'total = add(a, b)', 'lua'],
    ['gears, ruby', 'total = add(a, b)', 'lua'],
    ['logic', 'parent(X, Y) :- father(X, Y).', 'prolog'],
    ['logic', 'noun --> [cat]\nverb --> [sees]', 'prolog'],
    ['logic', 'sudo apt install swi-prolog', 'shellscript'],
    ['widgets', '{"a": 1}', 'json'],
    ['ruby', 'SELECT a FROM b WHERE c = 1;', 'sql'],
    ['widgets', 'It printed nothing at all.', null],
    ['widgets', '2020-01-01 10:00:00 INFO started(port=1)', null],
    ['recipes', 'import os', null],
  ])('[%s] make an answer with %j %s', async (tags, code, grammar) => {
    const siteDir = writeFiles({
      ...tagFiles,
      'content/posts/q/question.md': `---\ntitle: Q\ntags: [${tags}]\n---\nWhy?`,
      'content/posts/q/answer-a.md': `So:\n\n${indented(code)}`,
    });
    const { site, problems } = await new SiteOpener({ siteDir }).open();
    const { html } = await site.renderer.document(site.community.posts.get('q-a'));
    expect([grammarsIn(html), problems]).toEqual([grammar ? [grammar] : [], []]);
  });

  test('a changed language reaches cached posts and the wiki, and an unknown one warns', async () => {
    const post = '---\ntitle: Q\ntags: [widgets]\n---\nSo:\n\n    total = add(a, b)';
    const siteDir = writeFiles({ 'content/posts/q.md': post });
    const opener = new SiteOpener({ siteDir });
    async function openWith(language: string) {
      const wiki = `---\nlanguage: ${language}\n---\nSo:\n\n    total = add(a, b)`;
      writeFiles({ 'content/tags/widgets.md': wiki }, siteDir);
      const { site, problems } = await opener.open();
      const documents = [site.community.posts.get('q'), site.community.tags.get('widgets').wiki];
      const bodies = await Promise.all(documents.map((each) => site.renderer.document(each)));
      return { grammars: bodies.flatMap(({ html }) => grammarsIn(html)), problems };
    }
    expect((await openWith('lua')).grammars).toEqual(['lua', 'lua']);
    expect((await openWith('julia')).grammars).toEqual(['julia', 'julia']);
    expect((await openWith('lau')).problems).toMatchObject([
      {
        severity: 'warning',
        file: 'content/tags/widgets.md',
        line: 2,
        message: expect.stringContaining('"lau"'),
      },
    ]);
  });
});
