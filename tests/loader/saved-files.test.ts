import { expect, test } from 'vitest';
import { load, loadClean, markdown, postFrom } from './load.ts';

const post = markdown('title: Café “crème”\ntags: [a, b]', 'Costs 5 €.\n\n\tcode');
const site = 'title: Café “crème”\nwelcome: |\n  One\n  two\n';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const inWindows1252 = (text: string) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');

test.each<[string, (text: string) => string | Uint8Array]>([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 without a mark', utf16],
  ['big-endian UTF-16 without a mark', (text) => utf16(text).swap16()],
  ['Windows-1252', inWindows1252],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['blank lines above', (text) => `\n  \n${text}`],
  ['no final newline', (text) => text.trimEnd()],
  ['spaces after the fences', (text) => text.replaceAll('---', '---  ')],
])('Markdown and YAML saved with %s read as clean files do', async (_, save) => {
  const { posts, settings } = await loadClean({
    'posts/a.md': save(post),
    'site.yaml': save(site),
  });
  expect(posts.get('a')).toMatchObject({
    title: 'Café “crème”',
    tags: ['a', 'b'],
    body: 'Costs 5 €.\n\n\tcode',
  });
  expect(settings).toMatchObject({ title: 'Café “crème”', welcome: 'One\ntwo' });
});

test.each([
  [
    Buffer.concat([Buffer.from('é\n\n'), Buffer.from([0xe9, 0x20])]),
    /:3: This line is not UTF-8, though/,
  ],
  [
    Buffer.from([0x61, 0x0a, 0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]),
    /:2: This line is not UTF-8. It may be windows-1251, but/,
  ],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /:1: This file holds NUL bytes/],
])('an encoding that cannot be told is named with its line (%#)', async (bytes, message) => {
  expect((await load({ 'posts/a.md': bytes })).problems).toEqual([expect.stringMatching(message)]);
});

test('file names may have any case, other endings, spaces and accents', async () => {
  const { posts, settings, users } = await loadClean({
    'site.yml': 'title: Mine',
    'Users.YML': 'asker: Sample Asker',
    'Posts/Cafe\u0301 au lait/Question.MD': 'Two.',
    'Posts/Cafe\u0301 au lait/question.History/01.markdown': 'One.',
    'Posts/Cafe\u0301 au lait/Answer-très bon.markdown': 'Yes.',
  });
  expect([...posts.keys()]).toEqual(['Café au lait', 'Café au lait-très bon']);
  expect(posts.get('Café au lait')?.revisions.map(({ body }) => body)).toEqual(['One.', 'Two.']);
  expect([settings.title, users.get('asker')?.name]).toEqual(['Mine', 'Sample Asker']);
});

test('what systems and editors leave behind is passed over', async () => {
  const litter = [
    '.DS_Store',
    '._question.md',
    '.#question.md',
    '#question.md#',
    'answer-a.md~',
    'answer-a.md.bak',
    'answer-a.bak.md',
    '.answer-a.md.swp',
    '~$swer-a.md',
    'Thumbs.db',
    '__MACOSX/question.md',
  ];
  const files = ['posts', 'posts/a', 'posts/a/question.history', 'tags'].flatMap((folder) =>
    litter.map((name) => [`${folder}/${name}`, '\0']),
  );
  const { posts, tags } = await loadClean({
    ...Object.fromEntries(files),
    'posts/a/question.md': 'Q',
  });
  expect([[...posts.keys()], tags.size]).toEqual([['a'], 0]);
});

test.each([
  [
    'Title: A\nTAGS: [x]\ncommunity_wiki: Yes\nVotes: { Up: 2 }',
    { title: 'A', tags: ['x'], communityWiki: true, votes: { up: 2 } },
  ],
  ['tags: Python, C#,  python', { tags: ['python', 'c#'] }],
  ['tags: [null, 3.10, No]', { tags: ['null', '3.10', 'no'] }],
  ['id: 007', { id: '007' }],
  ['id: 1.10', { id: '1.10' }],
  ['votes: 5', { votes: { up: 5, down: 0 } }],
  ['votes: -2', { votes: { up: 0, down: 2 } }],
  [
    'author: null\ncreated: ~\ntags:\ntitle:',
    { author: null, created: null, tags: [], title: 'a' },
  ],
  ['title: Why?    # a comment', { title: 'Why?' }],
  ['title: Error: x    # a comment', { title: 'Error: x' }],
  ['title: Error: one\n  and two\nid: b', { title: 'Error: one and two', id: 'b' }],
  ['edited:\n  summary: Fix: typo', { revisions: [{ summary: 'Fix: typo' }] }],
  [
    'edited: { date: March 2, 2024, author: b }',
    { edited: { author: 'b', date: '2024-03-02T00:00:00.000Z' } },
  ],
  [
    'comments:\n  - body: @asker see #2\n    author: b',
    { comments: [{ replies: [{ body: '@asker see #2', author: 'b' }] }] },
  ],
  [
    'comments:\n  - body: |\n      title: a: b',
    { comments: [{ replies: [{ body: 'title: a: b' }] }] },
  ],
  ['author: &me b\nedited:\n  author: *me', { author: 'b', edited: { author: 'b' } }],
])('the front matter %j is read as it was meant', async (frontMatter, expected) => {
  expect(await postFrom(markdown(frontMatter))).toMatchObject(expected);
});

test.each([
  'Error: no module named x',
  'What follows:',
  '1984',
  'No',
  'null',
  'C# or F#',
  'Why #include <x>?',
  '#include fails',
  '[python] Why?',
  '[1, 2]',
  '{}',
  '"Foo" is not "bar"',
  '`x` is slow',
  '@Override',
  '*args and **kwargs',
  '&nbsp; in HTML',
  '!important',
  '> or >=',
  '% of what?',
  '- or +',
  '2024-03-02',
])('the unquoted title %s is kept as typed', async (title) => {
  expect((await postFrom(markdown(`title: ${title}\ntags: [a]`))).title).toBe(title);
});

test('a file with an ending that is not read is told its name', async () => {
  const { problems } = await load({
    'posts/a/question.md.txt': 'Text.',
    'posts/a/output.txt': 'An attachment.',
    'posts/b.mdx': 'Text.',
    'site.yaml.txt': 'title: Tea',
  });
  expect(problems).toEqual([
    'content/posts/a/question.md.txt:1: warning: This file is not read. Name it "question.md".',
    'content/posts/b.mdx:1: warning: This file is not read. Name it "b.md".',
    'content/site.yaml.txt:1: warning: This file is not read. Name it "site.yaml".',
  ]);
});

test('a heading within a comment is not the title', async () => {
  expect((await postFrom('<!--\n# Your title here\n-->\n# Tea\n\nText.')).title).toBe('Tea');
  expect((await postFrom('```\n<!--\n```\n\n# Tea')).title).toBe('Tea');
});

test('a thematic break below a comment opens no front matter', async () => {
  const post = await postFrom('<!-- A note -->\n\n---\n\nNote: this is prose.');
  expect(post.body).toContain('---\n\nNote: this is prose.');
});

test('a merge conflict in front matter is named', async () => {
  const conflict = 'title: A\n<<<<<<< HEAD\nvotes: 1\n=======\nvotes: 2\n>>>>>>> side';
  const { problems } = await load({ 'posts/a.md': markdown(conflict) });
  expect(problems).toEqual([expect.stringContaining('a.md:3: A merge conflict starts here.')]);
});
