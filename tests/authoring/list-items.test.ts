import { expect, test } from 'vitest';
import { withListItems } from '../../src/authoring/list-items.ts';

const add = (source: string) => withListItems(source, 'list', [{ id: 'new', name: 'A, b' }]);
const inline = "{id: new, name: 'A, b'}";

test.each([
  ['list:\n  - a', 'list:\n  - a\n  - id: new\n    name: A, b'],
  [
    'list:\n- a # one\n\n# About b\n"b":   2\n',
    'list:\n- a # one\n- id: new\n  name: A, b\n\n# About b\n"b":   2\n',
  ],
  ['list:\n- |\n  # text\nb: 2\n', 'list:\n- |\n  # text\n- id: new\n  name: A, b\nb: 2\n'],
  ['list:\n- {\n  id: a\n  }\n', 'list:\n- {\n  id: a\n  }\n- id: new\n  name: A, b\n'],
  ['list: [a, "b #]"] # [c]\nb: [2]\n', `list: [a, "b #]", ${inline}] # [c]\nb: [2]\n`],
  ['list: [\n  a, # one\n ]\n', `list: [\n  a,${inline} # one\n ]\n`],
])('the list in %j grows, and all else stays', (before, after) => {
  expect(add(before)).toBe(after);
});

test.each(['list: a', 'other:\n  list: [a]', 'list: [a', ''])(
  '%j has no list to add to',
  (text) => {
    expect(add(text)).toBeNull();
  },
);
