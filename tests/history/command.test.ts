import { expect, test } from 'vitest';
import { responsa, succeed, writeFiles } from '../support/sites.ts';

const site = writeFiles({
  'content/posts/a.history/1.md': '# Slow kettle\n\nIt takes ten minutes.',
  'content/posts/a.history/2.md': '# Slow kettle\n\nIt takes five minutes.',
  'content/posts/a.md': '# Loud kettle\n\nIt takes five \u001b[2J minutes.',
});

test('diff prints the last edit by word, and nothing that a terminal would obey', () => {
  expect(succeed(['diff', 'a', '--site', site]).split('\n\n')).toEqual([
    'content/posts/a.md: #2 to #3, +2 −1 words',
    'title: [-Slow-]{+Loud+} kettle',
    'It takes five {+\\u001b[2J +}(U+001B)minutes.\n',
  ]);
});

test('diff --json has both sources of any two revisions', () => {
  const json = succeed(['diff', 'a', '--from', '2', '--to', '1', '--json', '--site', site]);
  expect(JSON.parse(json)).toMatchObject({
    id: 'a',
    from: 2,
    to: 1,
    words: { added: 1, removed: 1 },
    title: null,
    body: [
      { kind: 'same', text: 'It takes ' },
      { kind: 'removed', text: 'five' },
      { kind: 'added', text: 'ten' },
      { kind: 'same', text: ' minutes.' },
    ],
  });
});

test('diff names the revisions that there are', () => {
  expect(responsa(['diff', 'a', '--to', '4', '--site', site])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has no revision 4. It has revisions 1 to 3.'),
  });
});
