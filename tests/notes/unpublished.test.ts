import { expect, test } from 'vitest';
import { publicFiles } from '../../src/build/output/public-files.ts';
import { load, markdown } from '../loader/load.ts';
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

test.each([
  markdown('draft: true'),
  markdown('Draft: "yes"'),
  markdown('draft: maybe'),
  markdown('published: false'),
  markdown('publish: no'),
  markdown('unlisted: true'),
  markdown('build:\n  render: never'),
  markdown('publishDate: 2999-01-01'),
  markdown('expiryDate: 2001-01-01'),
  '+++\ndraft = true\n+++\nText.',
  '\ufeff+++\r\nrender = false\r\n+++\r\nText.',
  '{ "draft": true }\nText.',
  'Title: Plans\nDraft: true\n\nText.',
])('%j is not published', async (text) => {
  expect(await noteFrom(text)).toBeUndefined();
});

test.each([
  'draft: false',
  'published: 2024-03-02',
  'publish: true',
  'draft:',
  'expiryDate: 2999-01-01',
])('a note with %j is published', async (keys) => {
  expect((await noteFrom(markdown(keys))).id).toBe('a');
});

test.each([
  '%% above %%\n---\npublish: false\n---\nText.',
  '<!-- above -->\n+++\ndraft = true\n+++\nText.',
  markdown('hideHistoryBefore: soon'),
])('%j is left out with a warning, to be safe', async (text) => {
  const { posts, problems } = await loadNotes({ 'a.md': text });
  expect([posts.size, problems.length]).toEqual([0, 1]);
});

test('an ordinary site honours published and publish too', async () => {
  const { posts, problems } = await load({
    'posts/a.md': markdown('published: false'),
    'posts/b.md': markdown('publish: false'),
    'posts/c.md': markdown('published: 2024-03-02'),
  });
  expect([[...posts.keys()], problems]).toEqual([['c'], []]);
});

const texts = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, 'Text.']));

test.each([
  [
    'Jekyll',
    {
      '_config.yml': 'exclude: [internal]\ncollections: { docs: { output: true }, staff: {} }',
      ...texts(
        '_drafts/a.md',
        '_includes/a.md',
        '_staff/a.md',
        '_site/a.md',
        'internal/a.md',
        '_posts/2999-01-01-a.md',
        '_posts/undated.md',
        '_docs/a.md',
        '_posts/2024-01-01-a.md',
      ),
    },
    ['_docs/a.md', '_posts/2024-01-01-a.md'],
  ],
  [
    'Hugo',
    {
      'hugo.toml': "ignoreFiles = ['\\.old\\.md$']",
      'content/plans/_index.md': markdown('cascade:\n  draft: true'),
      'content/trip/index.md': markdown('draft: true'),
      ...texts(
        'archetypes/default.md',
        'themes/t/README.md',
        'content/a.old.md',
        'content/plans/a.md',
        'content/trip/part.md',
        'content/posts/a.md',
      ),
    },
    ['content/posts/a.md'],
  ],
  [
    'Zola',
    {
      ...zola,
      'content/plans/_index.md': '+++\ndraft = true\n+++',
      'content/open/_index.md': '+++\nrender = false\n+++',
      ...texts('content/plans/deep/a.md', 'content/open/a.md'),
    },
    ['content/open/a.md'],
  ],
  [
    'Docusaurus',
    {
      ...docusaurus,
      ...texts('README.md', 'docs/_part.mdx', 'docs/_parts/a.md', 'docs/a.mdx', 'blog/a.md'),
    },
    ['blog/a.md', 'docs/a.mdx'],
  ],
  [
    'MkDocs',
    {
      'mkdocs.yml':
        'draft_docs: |\n  drafts/  # later\nexclude_docs: |\n  *_old.md\nemoji: !!python/name:a.b\nkey: !ENV KEY',
      ...texts('docs/drafts/a.md', 'docs/a_old.md', 'docs/a.md'),
    },
    ['docs/a.md'],
  ],
  [
    'Obsidian',
    {
      '.obsidian/templates.json': '{ "folder": "Templates" }',
      '.obsidian/publish.json': '{ "excluded": ["Diary"] }',
      ...texts('Templates/a.md', 'Diary/a.md', '.trash/a.md', 'b.excalidraw.md', 'a.md'),
    },
    ['a.md'],
  ],
])('only what %s publishes is published', async (_, files, published) => {
  expect(await filesPublished(files)).toEqual(published);
});

test('exclude takes braces, and accents in either form', async () => {
  const settings = { 'content/site.yaml': 'folders: [{ path: ., exclude: ["{a,caf\u00e9}/**"] }]' };
  expect(
    await filesPublished({ ...settings, ...texts('a/x.md', 'cafe\u0301/x.md', 'b/x.md') }),
  ).toEqual(['b/x.md']);
});

test('a folder that the owner names is read, but not the drafts within or around it', async () => {
  const within = {
    ...jekyll,
    'content/site.yaml': 'folders: [_notes]',
    ...texts('_notes/a.md', '_notes/_b.md'),
  };
  expect(await filesPublished(within)).toEqual(['_notes/a.md']);
  const around = {
    ...hugo,
    'content/site.yaml': 'folders: [content/posts]',
    'content/about.md': '+++\ndraft = true\n+++',
    ...texts('content/posts/a.md'),
  };
  expect(await filesPublished(around)).toEqual(['content/posts/a.md']);
});

test("Hugo's public/ is its output, and is not copied", () => {
  const files = texts('content/a.md', 'public/draft/index.html');
  expect(publicFiles(writeNotes({ ...hugo, ...files })).files.size).toBe(0);
  expect(publicFiles(writeNotes({ '.gitignore': 'public/', ...files })).files.size).toBe(0);
  expect(publicFiles(writeNotes(files)).files.size).toBe(1);
});

test('notes in public/ are read as notes, and not copied as they are', async () => {
  const files = { 'public/a.md': 'Text. %%secret%%', 'public/b.md': markdown('draft: true') };
  expect(publicFiles(writeNotes(files)).files.size).toBe(0);
  expect(await filesPublished(files)).toEqual(['public/a.md']);
});

test.each([
  ['One %%secret%% two.', 'One  two.'],
  ['One\n%%\nsecret\n\n```mermaid\n%% secret\n```\nsecret\n%%\ntwo.', 'One\n\ntwo.'],
  ['One %% a ` secret %% two ` %%secret%%', 'One  two `'],
  ['- a ` %%secret%%\n- b `', '- a ` \n- b `'],
  ['- item\nlazy\n\n    %%secret%% x', '- item\nlazy\n\n     x'],
  ['!!! note\n\n    %%secret%% x', '!!! note\n\n     x'],
  ['> ```\n> code\n\nx%%secret%%\n\n```\ny\n```', '> ```\n> code\n\nx\n\n```\ny\n```'],
  ['\\`%%secret%%`', '\\``'],
  [
    '```\n    ```js\n    ```\n```\nx%%secret%%\n```\ny\n```',
    '```\n    ```js\n    ```\n```\nx\n```\ny\n```',
  ],
  ['One.\n\n%% never closed\n\nsecret', 'One.'],
  ['One {% comment %}secret{% endcomment %}{/* secret */}two.', 'One two.'],
])('the comments of %j go', async (text, body) => {
  expect((await noteFrom(text)).body).toBe(body);
});

test.each([
  'Use `%%time` or `%%bash`.',
  '```mermaid\n%% one\n%% two\n```',
  '- item\n\n  ~~~\n  %%a%%\n  ~~~',
  'Text.\n\n    for %%f in (*) do echo %%f',
  '{% highlight bat %}\necho %%a %%b\n{% endhighlight %}',
  'A doubled %% prints one.',
])('%j has no comment', async (text) => {
  expect((await noteFrom(text)).body).toBe(text);
});

test('a comment reaches neither title nor description, and in a vault needs no end', async () => {
  const notes = await notesIn({
    ...vault,
    'a.md': markdown(
      'title: A %%secret%%\ndescription: B %%secret%%\ntags: [c, "%%secret%%"]',
      'C %% secret\n\nsecret',
    ),
  });
  expect(notes).toHaveLength(1);
  expect(JSON.stringify(notes)).not.toContain('secret');
});
