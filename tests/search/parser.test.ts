import fc from 'fast-check';
import { expect, test } from 'vitest';
import { qualifierNames } from '../../src/search/qualifiers/list.ts';
import { parse } from '../../src/search/query/parse.ts';
import { leavesOf, type Query } from '../../src/search/query/query.ts';
import { filterValues, withFilter } from '../../src/search/query/rewrite.ts';

const settings = { seed: 7, numRuns: 2000 };
const isTag = (name: string) => name === 'snake';

function print(query: Query | null): string {
  if (!query) return '';
  if (query.kind === 'not') return `-(${print(query.part)})`;
  if (query.kind === 'filter') return `${query.qualifier.name}:"${query.value}"`;
  if (query.kind !== 'term') {
    return `(${query.parts.map(print).join(query.kind === 'all' ? ' ' : ' OR ')})`;
  }
  const words = query.words.map(({ written, match }) => written + (match === 'prefix' ? '*' : ''));
  const text = query.words[0].match === 'exact' ? `"${words.join(' ')}"` : words.join(' ');
  return query.field ? `${query.field}:${text}` : text;
}

const read = (text: string) => print(parse(text, isTag).query);

const syntax = [
  ...' ()[]"“”-+*:\\.',
  '  ',
  ' OR ',
  'snake',
  'oil',
  '5',
  '>=',
  'title:',
  'tag:',
  'score:',
];
const anyText = fc.string({
  unit: fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...syntax) },
    fc.string({ unit: 'binary', maxLength: 2 }),
  ),
  maxLength: 30,
  size: 'max',
});

test('any text is read without an error, and every word read stands at its place in it', () => {
  const property = fc.property(anyText, (text) => {
    const { query } = parse(text, isTag);
    for (const { leaf } of query ? leavesOf(query) : []) {
      if (leaf.kind === 'filter') expect(qualifierNames).toContain(leaf.qualifier.name);
      else {
        for (const word of leaf.words) expect(text.slice(word.start, word.end)).toBe(word.written);
      }
    }
  });
  fc.assert(property, settings);
});

test('no word is dropped, whatever surrounds it', () => {
  const property = fc.property(anyText, anyText, (before, after) => {
    expect(read(`${before} needle ${after}`)).toContain('needle');
  });
  fc.assert(property, settings);
});

test('a well-formed query is read as it was built', () => {
  const leaf = fc.constantFrom(
    'oil',
    'sna*',
    '"snake oil"',
    'title:oil',
    'tag:"c++"',
    'user:"A (B)"',
  );
  const { all, any } = fc.letrec<Record<'all' | 'any' | 'not', string>>((tie) => {
    const group = (inner: 'all' | 'any', joint: string) =>
      fc
        .array(fc.oneof({ maxDepth: 3 }, leaf, tie('not'), tie(inner)), {
          minLength: 2,
          maxLength: 3,
        })
        .map((parts) => `(${parts.join(joint)})`);
    return {
      all: group('any', ' '),
      any: group('all', ' OR '),
      not: fc.oneof({ maxDepth: 2 }, leaf, tie('all'), tie('any')).map((part) => `-(${part})`),
    };
  });
  fc.assert(
    fc.property(fc.oneof(all, any), (text) => read(text) === text),
    { ...settings, numRuns: 500 },
  );
});

test.each([
  ['a b OR c d', '(a (b OR c) d)'],
  ['a or b', '(a OR b)'],
  ['OR a OR', '(OR a OR)'],
  ['a OR OR b', '(a OR b)'],
  ['a OR - b', '(a OR b)'],
  ['-a-b', '-((a b))'],
  ['"a"-b', '("a" b)'],
  ['(f(x) OR b)', '((f x) OR b)'],
  ['[snake] [oil] a[snake]', '(tag:"snake" oil a snake)'],
  ['[snake][snake]', '(tag:"snake" tag:"snake")'],
  ['source::file', '(source file)'],
  ['a*b', '(a b)'],
  ['5" or 6"', '(5 OR 6)'],
  ['(tag:c++)', 'tag:"c++"'],
])('%s is read as %s', (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  ['oil', 'tag', ['a', 'b c'], 'oil tag:a tag:"b c"'],
  ['a  TAG:x "tag:y" -tag:z', 'tag', [], 'a "tag:y" -tag:z'],
  ['-tag:z oil', '-tag', ['y'], 'oil -tag:y'],
  ['(tag:a b) tag:c OR tag:d', 'tag', ['e'], '(tag:a b) tag:c OR tag:d tag:e'],
  ['(a', 'score', ['>0.5'], 'score:>0.5 (a'],
])('the filter panel rewrites %s, and reads back what it wrote', (query, key, values, expected) => {
  expect(withFilter(query, key, values)).toBe(expected);
  expect(filterValues(expected, key)).toEqual(values);
});
