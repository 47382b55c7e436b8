import { expect, test } from 'vitest';
import { withEdited } from '../../src/authoring/edited-key.ts';
import { load, loadClean, markdown, postFrom } from './load.ts';

const layouts = {
  'below a comment': (keys) => `<!-- markdownlint-disable -->\n---\n${keys}\n---\nBody.`,
  'below a licence and a switch': (keys) =>
    `\n<!--\nSome rights\n---\nreserved\n-->\n\n<!-- vale off -->\n\n---\n${keys}\n---\nBody.`,
  'right after a comment': (keys) => `<!-- x -->---\n${keys}\n---\nBody.`,
  'between four hyphens': (keys) => `----\n${keys}\n----\nBody.`,
  'between unequal fences': (keys) => `---\n${keys}\n------\nBody.`,
  'between dashes': (keys) => `—\n${keys}\n—-\nBody.`,
  'after a fence that names YAML': (keys) => `---yaml\n${keys}\n---\nBody.`,
};

test.each(Object.entries(layouts))(
  'front matter %s is read, and a draft stays one',
  async (_, file) => {
    expect(await postFrom(file('Title: Kettles'))).toMatchObject({
      title: 'Kettles',
      body: 'Body.',
    });
    expect((await loadClean({ 'posts/a.md': file('draft: true') })).posts.size).toBe(0);
  },
);

test.each(Object.entries(layouts))('revise adds its key to front matter %s', (_, file) => {
  expect(String(withEdited(Buffer.from(file('title: A')), { summary: 'Mend' }))).toBe(
    file('title: A\nedited: { summary: Mend }'),
  );
});

test('a fault below a comment is named with its own line', async () => {
  const { problems } = await load({ 'posts/a.md': layouts['below a comment']('created: soon') });
  expect(problems).toEqual([expect.stringMatching(/^content\/posts\/a\.md:3: created/)]);
});

test.each([
  ['# Kettles\n---\ndraft: true\n---\nSecret.', 3],
  ['[//]: # (A comment)\n---\ntitle: A\nDeleted: yes\n---\nSecret.', 4],
  ['title: A\ndraft: true\n---\nSecret.', 2],
  ['--\ndraft: true\n--\nSecret.', 2],
])('%j is not published, and says why', async (text, line) => {
  const { posts, problems } = await load({ 'posts/a.md': text });
  expect(posts.size).toBe(0);
  expect(problems).toEqual([expect.stringContaining(`a.md:${line}: warning: This key is outside`)]);
});

test.each([
  '<!-- x -->\n\n---\nNote: this is prose.\n\n---\nMore.',
  '----\nNote: this is prose.',
  'Start a file so:\n\n```md\n---\ndraft: true\n---\n```',
  'Start a file so:\n\n    ---\n    draft: true\n    ---',
])('%j stays text', async (text) => {
  expect((await postFrom(text)).body).toBe(text);
});

test.each([
  ['tags: #a #b', ['a', 'b']],
  ['Tags: #a, #c#,#日本', ['a', 'c#', '日本']],
  ['tags: [#a, #b]', ['a', 'b']],
  ['tags:\n  - #a\n  - b\n  - #c', ['a', 'b', 'c']],
  ['tags: #sorted\n  - a', ['a']],
  ['tags: # none yet', []],
  ['tags: [c#] #todo', ['c#']],
  ['tags: a  #todo', ['a']],
])('%j gives %j', async (keys, tags) => {
  expect((await postFrom(markdown(keys))).tags).toEqual(tags);
});

test.each(['tags: a #b', 'tags: #todo add some'])('%j is doubtful, and says so', async (keys) => {
  const { problems } = await load({ 'posts/a.md': markdown(keys) });
  expect(problems).toEqual([
    expect.stringMatching(/a\.md:2: warning: .*for a comment.*\[one, two]/),
  ]);
});
