import { expect, test } from 'vitest';
import { render } from './community.ts';

const code = 'let a = 1;\n/* b\n\nc */\n';
const [first, second, third, fourth] = code.split(/(?<=\n)/);

test.each([
  ['js{1}', 'js', null, [first]],
  ['js {1, 3-4}', 'js', null, [first, third, fourth]],
  ['js{2-99999999999}', 'js', null, [second, third, fourth]],
  ['python:tool.py', 'python', 'tool.py', []],
  ['c++:src/a.cpp{2}', 'c++', 'src/a.cpp', [second]],
  ['rust,ignore', 'rust', null, []],
  ['rust,name=main.rs,hl_lines=1 4', 'rust', 'main.rs', [first, fourth]],
  ['ts title="my {2} <b>.ts" {1}', 'ts', 'my {2} <b>.ts', [first]],
  ["ts filename='a.ts' ins={2}", 'ts', 'a.ts', []],
  ['title="a.ts"', 'typescript', 'a.ts', []],
  ['js:line-numbers [a.js]', 'js', 'a.js', []],
  ['js src/a.js', 'js', 'src/a.js', []],
  ['go {hl_lines=[1,"3-4"]}', 'go', null, [first, third, fourth]],
  ['{r setup, echo=FALSE}', 'r', null, []],
  ['{.haskell}', 'haskell', null, []],
  ['js=', 'js', null, []],
  ['lang-C#', 'c#', null, []],
  ['tool.py', 'tool.py', null, []],
])('the fence %s is %s, from the file %s', async (info, language, title, marked) => {
  const { all } = await render(`~~~${info}\n${code}~~~`);
  expect(all('pre.shiki')).toEqual([code]);
  expect(all('code', 'class')).toEqual([`language-${language}`]);
  expect(all('.code-title')).toEqual(title ? [title] : []);
  expect(all('mark')).toEqual(marked);
});

test('plain text has a title and marks too', async () => {
  const { all } = await render(`~~~text title="out" {2}\n${code}~~~`);
  expect([all('.shiki'), all('.code-title'), all('mark')]).toEqual([[], ['out'], [second]]);
});
