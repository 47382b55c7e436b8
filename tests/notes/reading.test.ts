import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Loader } from '../../src/loader/index.ts';
import { loadSite, markdown } from '../loader/load.ts';
import { writeFiles } from '../support/sites.ts';
import {
  docusaurus,
  filesPublished,
  hugo,
  jekyll,
  loadNotes,
  noteFrom,
  notesIn,
  vault,
  writeNotes,
  zola,
} from './notes.ts';
import { readAsBuild } from '../build/read-as-build.ts';

test('each file is an article at any depth, and its folders are its tags', async () => {
  const notes = await notesIn({
    'Git Tips/01-basics/log.md': '# Read the log\n\nText.',
    'faq/why.md': markdown('type: question'),
    'go/README.md': '# Go\n\nWhat these notes are about.',
    'go/maps.md': markdown('type: post\ntags: [Data]'),
    'go/_index.md': markdown('title: A section'),
    'trip/index.md': 'Alone in its folder.',
  });
  expect(notes.map(({ id, type, title, tags }) => [id, type, title, tags])).toEqual([
    ['git-tips--01-basics--log', 'article', 'Read the log', ['git-tips', 'basics']],
    ['faq--why', 'question', 'Why', ['faq']],
    ['go', 'article', 'Go', ['go']],
    ['go--maps', 'article', 'Maps', ['go', 'data']],
    ['trip', 'article', 'Trip', []],
  ]);
});

test('what is no note is passed over', async () => {
  const passedOver = [
    '.hidden/a.md',
    'node_modules/x/a.md',
    'LICENSE.md',
    'LICENSE-MIT.md',
    'ignored/a.md',
    'sub/local.md',
    'templates/a.md',
    'out/a.md',
    'dist/a.md',
  ];
  const published = await filesPublished({
    ...Object.fromEntries(passedOver.map((path) => [path, 'Text.'])),
    'content/site.yaml': 'folders: [{ path: ., exclude: [templates/**] }]',
    'content/posts/own.md': 'Text.',
    '.gitignore': 'ignored/\n*.tmp.md\n',
    'sub/.gitignore': 'local.md\n!kept.tmp.md\n',
    'sub/kept.tmp.md': 'Text.',
    'out/.responsa-build.json': '{}',
    'license-tips.md': 'Text.',
    'README.md': '# Notes\n\nAll of them:\n\n- [Tips](license-tips.md)\n- [Kept](sub/kept.tmp.md)',
  });
  expect(published).toEqual(['content/posts/own.md', 'license-tips.md', 'sub/kept.tmp.md']);
});

test.each([
  [
    'YAML',
    '---\ntitle: A title\ndate: 2024-03-02 10:15:00 +0100\nlastmod: 2024-04-01\nauthors: [Writer]\ncategories: [News]\ntags: [b]\ndescription: Short.\nlayout: post\ncomments: true\n---\nBody.',
  ],
  [
    'TOML',
    '+++\ntitle = "A title"\ndate = 2024-03-02T10:15:00+01:00\nupdated = 2024-04-01\nauthors = ["Writer"]\ndescription = "Short."\n[taxonomies]\ncategories = ["News"]\ntags = ["b"]\n[extra]\ndraft = true\n+++\nBody.',
  ],
  [
    'JSON',
    '{\n\t"title": "A title",\n\t"date": "2024-03-02T09:15:00Z",\n\t"lastmod": "2024-04-01",\n\t"author": { "name": "Writer" },\n\t"categories": ["News"], "tags": ["b"], "description": "Short.", "x": "}"\n}\nBody.',
  ],
  [
    "MkDocs' YAML",
    '---\ntitle: A title\ndate:\n  created: 2024-03-02T09:15:00\n  updated: 2024-04-01\nauthors:\n  - Writer\ncategories: News\ntags: b\nsummary: Short.\nhide: [toc]\n---\nBody.',
  ],
])('front matter in %s is read, and keys of other tools give no warning', async (_, text) => {
  expect(await noteFrom(text)).toMatchObject({
    title: 'A title',
    body: 'Body.',
    author: 'Writer',
    created: '2024-03-02T09:15:00.000Z',
    edited: { date: '2024-04-01T00:00:00.000Z' },
    tags: ['news', 'b'],
    comments: [],
    note: { description: 'Short.' },
  });
});

test.each([
  ['_posts/2024-03-02-hello.md', 'Text.'],
  ['2024/03/02/hello.md', 'Text.'],
  ['blog/2024-03-02-hello/index.md', 'Text.'],
  ['hello.md', '+++\npath = "2024/03/02/hello"\n+++'],
])('%s is dated by its path', async (file, text) => {
  expect(await noteFrom(text, file)).toMatchObject({
    title: 'Hello',
    created: '2024-03-02T00:00:00.000Z',
  });
});

test.each([
  [markdown('title: Stated', '# Other\n\nText.'), 'Stated', '# Other\n\nText.'],
  [markdown('title: Stated', '# Stated\n\nText.'), 'Stated', 'Text.'],
  ['<!-- lint -->\n\n# Opening {#top}\n\nText.', 'Opening', 'Text.'],
  ['Opening\n=======\n\nText.', 'Opening', 'Text.'],
  ['Text.\n\n# Later', 'Why git log', 'Text.\n\n# Later'],
])('the title of %j is %j', async (text, title, body) => {
  expect(await noteFrom(text, '03-why-git_log.md')).toMatchObject({ title, body });
});

test("in a vault the title is the file's name", async () => {
  const notes = await notesIn({
    ...vault,
    'my-note.md': '# Summary\n\nText.',
    'Other Note.md': '# Other Note\nText.',
  });
  expect(notes.map(({ title, body }) => [title, body])).toEqual([
    ['Other Note', 'Text.'],
    ['my-note', '# Summary\n\nText.'],
  ]);
});

test.each(['"[[Kinds/Cook books]] [[Tea, green|Tea]]"', '["[[Cook books#List]]", "[[Tea.md]]"]'])(
  'a property that links to notes gives their names, as in categories: %s',
  async (categories) => {
    const keys = [
      `categories: ${categories}`,
      'date: "[[Days/2024-03-02|Saturday]]"',
      'author: "[[People/Writer]]"',
      'title: The [[nodiscard]] attribute',
    ];
    expect((await notesIn({ ...vault, 'a.md': markdown(keys.join('\n')) }))[0]).toMatchObject({
      tags: ['cook books', 'tea'],
      created: '2024-03-02T00:00:00.000Z',
      author: 'Writer',
      title: 'The [[nodiscard]] attribute',
    });
  },
);

test('keys are renamed, and a category of the site is no tag', async () => {
  const notes = await notesIn({
    'content/site.yaml':
      'categories: [FAQ, News]\nfolders: [{ path: faq, category: faq, keys: { question: title } }]',
    'faq/a.md': markdown('question: Why: this?\ncategories: [other]'),
    'faq/b.md': markdown('categories: [other, news]'),
  });
  expect(notes.map(({ title, category, tags }) => [title, category, tags])).toEqual([
    ['Why: this?', 'faq', ['other']],
    ['B', 'news', ['other']],
  ]);
});

test('further authors are co-authors', async () => {
  const { author, revisions } = await noteFrom(markdown('authors: [First, Second, Third]'));
  expect([author, revisions[0].coAuthors]).toEqual(['First', ['Second', 'Third']]);
});

test('an id is stated, or made from the path alone', async () => {
  const notes = await notesIn({
    'a.md': markdown('id: 7\nslug: unused'),
    'b.md': markdown('slug: /my-slug'),
    'c.md': markdown('permalink: /faq/old.html'),
    'c#.md': 'Text.',
    'git-log.md': 'Text.',
    'git/log.md': 'Text.',
    'search.md': 'Text.',
  });
  expect(notes.map(({ id }) => id)).toEqual([
    '7',
    'my-slug',
    'c#',
    'faq-old',
    'git--log',
    'git-log',
    expect.stringMatching(/^search-\w{6}$/),
  ]);
});

test('two files with one id are both published, and the older keeps it', async () => {
  const { posts, problems } = await loadNotes({
    'a.md': markdown('id: same\ndate: 2024-03-03'),
    'b.md': markdown('id: Same\ndate: 2024-03-02'),
  });
  expect([posts.size, posts.get('Same')?.file]).toEqual([2, 'b.md']);
  expect(problems).toEqual([
    expect.stringMatching(/^a\.md:2: warning: The id "same" is also that of "b\.md"/),
  ]);
});

test.each([
  [
    { ...jekyll, '_posts/2024-03-02-hi.md': markdown('categories: a b\nredirect_from: /old/') },
    ['a/b/2024/03/02/hi.html', 'old'],
  ],
  [{ '_config.yml': 'permalink: /:year/:title/', '_posts/2024-03-02-hi.md': 'Text.' }, ['2024/hi']],
  [{ ...hugo, 'content/blog/Hi.md': markdown('aliases: [/../../x/]') }, ['blog/hi', 'x']],
  [{ ...zola, 'content/hi.md': '+++\npath = "a/b"\naliases = ["old"]\n+++' }, ['a/b', 'old']],
  [{ ...docusaurus, 'docs/01-guide/02-hi.mdx': 'Text.' }, ['docs/guide/hi']],
  [{ 'mkdocs.yml': 'docs_dir: pages', 'pages/guide/index.md': 'Text.' }, ['guide']],
  [{ ...vault, 'a.md': markdown('aliases: [Name]') }, []],
])('the old paths of %j are %j', async (files, oldPaths) => {
  expect((await notesIn(files)).map(({ note }) => note?.oldPaths)).toEqual([oldPaths]);
});

test.each([
  ['---\ntitle: a\ntags: [open\n---\nText.', /^bad\.md:3: warning: This is not valid YAML/],
  ['+++\ntitle = "a"\ndate = soon\n+++\nText.', /^bad\.md:3: warning: This is not valid TOML/],
  [
    '\n+++\ntitle = "a"\nText.',
    /^bad\.md:2: warning: The front matter that starts here never ends/,
  ],
  ['{\n"title": "a",\n"tags": ["b"\n}\nText.', /^bad\.md:4: warning: This is not valid JSON/],
  ['Text.\n\0', /^bad\.md:2: warning: This file holds NUL bytes/],
])(
  'the unreadable note %j is named with its line, and the others are published',
  async (text, problem) => {
    const { posts, problems } = await loadNotes({ 'bad.md': text, 'good.md': 'Text.' });
    expect([[...posts.keys()], problems]).toEqual([['good'], [expect.stringMatching(problem)]]);
  },
);

test.each(['../outside', '/etc', 'link', '.secret'])('the folder %s is refused', async (path) => {
  const around = writeFiles({
    'outside/a.md': 'Text.',
    'site/.secret/a.md': 'Text.',
    'site/content/site.yaml': `folders: [${path}]`,
  });
  symlinkSync(join(around, 'outside'), join(around, 'site/link'));
  const { posts, problems } = await loadSite(join(around, 'site'));
  expect([posts.size, problems]).toEqual([
    0,
    [expect.stringMatching(/site\.yaml:1: The folder .* lies outside/)],
  ]);
});

test('a link is followed only to a file that could be published itself', async () => {
  const around = writeFiles({ 'outside.md': 'Text.' });
  const site = writeNotes(
    { 'content/site.yaml': 'folders: [docs]', 'README.md': 'Text.', '_drafts/a.md': 'Text.' },
    join(around, 'site'),
  );
  mkdirSync(join(site, 'docs'));
  const links = {
    'in.md': '../README.md',
    'out.md': '../../outside.md',
    'draft.md': '../_drafts/a.md',
    up: '../..',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(site, 'docs', name));
  const { posts, problems } = await loadSite(site);
  expect([...posts.keys()]).toEqual(['in']);
  expect(problems.map((problem) => problem.split(':')[0])).toEqual([
    'docs/draft.md',
    'docs/out.md',
    'docs/up',
  ]);
});

test('a change to a note, an image or what is ignored is noticed', async () => {
  const site = writeNotes({ 'a.md': 'One.', 'b.md': 'Text.', 'c.md': 'Text.' });
  const loader = new Loader(site);
  const before = (await loader.load()).community.posts;
  const cache = writeFiles({});
  const hashOf = async (folder: string) => (await readAsBuild(folder, cache)).hash;
  const fingerprints = [await hashOf(site)];
  for (const files of [{ 'a.md': 'Other.' }, { 'x.png': 'x' }, { '.gitignore': 'c.md' }]) {
    fingerprints.push(await hashOf(writeFiles(files, site)));
  }
  expect(new Set([...fingerprints, await hashOf(site)]).size).toBe(4);
  const after = (await loader.load([join(site, 'a.md')])).community.posts;
  expect([[...after.keys()], after.get('a')?.body]).toEqual([['a', 'b'], 'Other.']);
  expect(after.get('b')).toBe(before.get('b'));
});
