import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { revise } from '../../src/authoring/revise.ts';
import { openWorkspace } from '../../src/cli/authoring.ts';
import { filesIn } from '../importers/stackexchange/sample-dumps.ts';
import { succeed, temporaryFolder, writeFiles } from '../support/sites.ts';
import { commitAll, git, gitUser, load } from './writer.ts';

const file = 'content/posts/tea/question.md';
const post = (body: string, more = '') => ({
  [file]: `---\ntitle: Tea\ntags: [a]\n${more}---\n${body}`,
});
const revisionsOf = async (site: string) => (await load(site)).posts.get('tea').revisions;

async function reviseAndEdit(site: string, summary: string, name = 'tea') {
  const revised = revise(name, { summary, author: 'sample-editor' }, await openWorkspace(site));
  appendFileSync(revised.file, ` ${summary}`);
}

test('the present text becomes the next snapshot, and the edit the next revision', async () => {
  const site = writeFiles(post('One', '# Mine\n'));
  const env = gitUser('sample-editor');
  expect(succeed(['revise', 'tea', '--summary', 'Add: "two", #2'], { cwd: site, env })).toBe(
    `${join(file)}\n`,
  );
  expect(filesIn(site)['content/posts/tea/question.history/1.md']).toBe(
    post('One', '# Mine\n')[file],
  );
  appendFileSync(join(site, file), ' two');
  // A path is enough to find the site.
  succeed(['revise', join(site, file), '--summary', 'Third'], { env });
  appendFileSync(join(site, file), ' three');

  expect(await revisionsOf(site)).toMatchObject([
    { body: 'One', summary: null },
    { body: 'One two', summary: 'Add: "two", #2', author: 'sample-editor' },
    { body: 'One two three', summary: 'Third', date: expect.stringMatching(/^20/) },
  ]);
});

test('any summary survives in a file in Windows-1252', async () => {
  const site = writeFiles({ [file]: Buffer.from('# Caf\xe9\n\nText', 'latin1') });
  revise('tea', { summary: 'Thé 🍵' }, await openWorkspace(site));
  expect((await revisionsOf(site)).at(-1)).toMatchObject({ title: 'Café', summary: 'Thé 🍵' });
});

test('answers, threads of one file, tag wikis and help pages can be revised', async () => {
  const paths = ['posts/tea/answer-a.MD', 'posts/note.markdown', 'tags/a.md', 'help/asking.md'];
  const site = writeFiles({
    ...post('?'),
    ...Object.fromEntries(paths.map((path) => [`content/${path}`, 'Old'])),
  });
  for (const path of paths) await reviseAndEdit(site, 'new', `content/${path}`);
  const { posts, tags, help } = await load(site);
  for (const document of [
    posts.get('tea-a'),
    posts.get('note'),
    tags.get('a')?.wiki,
    help.get('asking'),
  ]) {
    expect(document?.revisions.map(({ body }) => body)).toEqual(['Old', 'Old new']);
  }
});

test.each([
  ['a fault in the post', post('Text', 'created: 03/04/2024\n'), 'question.md:4:'],
  [
    'a gap in its snapshots',
    { ...post('Text'), 'content/posts/tea/question.history/2.md': 'Old' },
    '1.md is missing',
  ],
  [
    'a front matter in braces',
    { [file]: '---\n{ title: Tea }\n---\nText' },
    'each key on its own line',
  ],
  ['a draft', post('Text', 'draft: true\n'), 'no published post'],
])('%s is refused, with nothing changed', async (_, files, message) => {
  const site = writeFiles(files);
  await expect(reviseAndEdit(site, 'No')).rejects.toThrow(message);
  expect(filesIn(site)).toEqual(files);
});

describe('where commits are the revisions', () => {
  /** A snapshot keeps all of a revision but the id of its commit. */
  const asSnapshots = (revisions) => revisions.map((revision) => ({ ...revision, commit: null }));

  function committedSite(more = '') {
    const site = temporaryFolder();
    git(site, ['init']);
    for (const [index, body] of ['One', 'Two', 'Three'].entries()) {
      commitAll(writeFiles(post(body, more), site), `sample-${index}`, `Write ${body}`, index + 1);
    }
    return site;
  }

  test('none is lost or doubled, before or after the next commits', async () => {
    const site = committedSite();
    const before = asSnapshots(await revisionsOf(site));
    await reviseAndEdit(site, 'four');
    const fourth = { body: 'Three four', author: 'sample-editor', summary: 'four' };
    expect(await revisionsOf(site)).toMatchObject([...before, fourth]);

    commitAll(site, 'sample-3', 'Commit the edit', 4);
    appendFileSync(join(site, file), ' five');
    commitAll(site, 'sample-4', 'five', 5);
    await reviseAndEdit(site, 'six');
    commitAll(site, 'sample-5', 'Commit the edit', 6);
    expect(await revisionsOf(site)).toMatchObject([
      ...before,
      fourth,
      { body: 'Three four five', author: 'sample-4', summary: 'five' },
      { body: 'Three four five six', author: 'sample-editor', summary: 'six' },
    ]);
  });

  test('the only commit keeps its subject', async () => {
    const site = writeFiles(post('One'));
    git(site, ['init']);
    commitAll(site, 'sample-0', 'Ask', 1);
    const [first] = asSnapshots(await revisionsOf(site));
    await reviseAndEdit(site, 'two');
    expect(await revisionsOf(site)).toMatchObject([
      { ...first, summary: 'Ask' },
      { summary: 'two' },
    ]);
  });

  test('none is lost where the post has just been moved', async () => {
    // Git finds a rename only where most of the file stays the same.
    const site = committedSite(`id: tea\n${'# A remark.\n'.repeat(20)}`);
    const before = asSnapshots(await revisionsOf(site));
    git(site, ['mv', 'content/posts/tea', 'content/posts/green-tea']);
    await reviseAndEdit(site, 'four');
    commitAll(site, 'sample-3', 'Move and edit', 4);
    expect(await revisionsOf(site)).toMatchObject([...before, { summary: 'four' }]);
    expect((await load(site)).posts.get('tea').author).toBe('sample-0');
  });

  test('a hidden one stays hidden, and its text is not copied', async () => {
    const site = committedSite('hideHistoryBefore: 2024-03-02\n');
    await reviseAndEdit(site, 'four');
    expect((await revisionsOf(site)).map(({ hidden }) => hidden)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(JSON.stringify(filesIn(join(site, 'content')))).not.toContain('One');
  });

  test('a shallow clone is refused, as its snapshots would drop the older ones', async () => {
    const clone = temporaryFolder();
    git(clone, ['clone', '--depth', '1', pathToFileURL(committedSite()).href, '.']);
    await expect(reviseAndEdit(clone, 'No')).rejects.toThrow('git fetch --unshallow');
  });
});
