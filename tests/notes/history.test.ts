import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editFileUrl } from '../../src/site/data/forge/addresses.ts';
import { day, paragraphs, Repository } from '../git/repository.ts';
import { loadSite, markdown } from '../loader/load.ts';
import { writeFiles } from '../support/sites.ts';

class NotesRepository extends Repository {
  constructor(settings = 'folders: [notes]') {
    super();
    this.write({ 'site.yaml': settings });
  }

  save(subject: string, files: Record<string, string>, author?: string) {
    writeFiles(files, this.root);
    this.commit(subject, {}, author);
  }

  move(from: string, to: string) {
    mkdirSync(join(this.root, to, '..'), { recursive: true });
    this.git('mv', from, to);
    this.commit('Move');
  }
}

test('commits are revisions, through renames of the file and of the whole folder', async () => {
  const repository = new NotesRepository();
  const note = (edits = {}) => `+++\ntitle = "A"\n+++\n${paragraphs(edits)}`;
  repository.save('Add', { 'wiki/old.md': note() }, 'First');
  repository.save('Edit', { 'wiki/old.md': note({ 1: 'Changed.' }) }, 'Second');
  repository.move('wiki', 'notes');
  repository.move('notes/old.md', 'notes/git/a.md');
  const revisions = await repository.revisions('git--a');
  expect(
    revisions.map(({ author, date, summary, title }) => [author, date, summary, title]),
  ).toEqual([
    ['First', day(1), 'Add', 'A'],
    ['Second', day(2), 'Edit', 'A'],
  ]);
});

test.each(['notes/_drafts/a.md', 'notes/private/a.md', 'drafts/a.md', 'diary/a.md'])(
  'what a note said in %s is in no revision',
  async (path) => {
    const repository = new NotesRepository('folders: [{ path: notes, exclude: [private] }]');
    repository.save('A secret start', {
      [path]: paragraphs({ 0: 'A secret.' }),
      'diary/b.md': 'Text.',
    });
    repository.save('Drop the secret', { [path]: paragraphs() });
    repository.move(path, 'notes/a.md');
    const revisions = await repository.revisions();
    expect(revisions.map(({ body }) => body)).toEqual([paragraphs()]);
    expect(JSON.stringify(revisions)).not.toContain('secret');
  },
);

test('no revision has a comment, or the text of a draft', async () => {
  const repository = new NotesRepository();
  repository.save('Start', { 'notes/a.md': '+++\ndraft = true\n+++\nA secret.' });
  repository.save('Publish', { 'notes/a.md': 'One. %%a secret%%' });
  repository.save('Reword the secret', { 'notes/a.md': 'One. %%another secret%%' });
  repository.save('Withdraw', { 'notes/a.md': markdown('published: false', 'A secret.') });
  repository.save('Edit', { 'notes/a.md': 'Two.' });
  const revisions = await repository.revisions();
  expect(revisions.map(({ summary, body }) => [summary, body])).toEqual([
    ['Publish', 'One.'],
    ['Edit', 'Two.'],
  ]);
});

test('hideHistoryBefore hides older commits', async () => {
  const repository = new NotesRepository();
  repository.save('Add', { 'notes/a.md': 'A password.' });
  repository.save('Mend', { 'notes/a.md': '+++\nhideHistoryBefore = 2024-03-02\n+++\nNone.' });
  expect((await repository.revisions()).map(({ hidden, body }) => [hidden, body])).toEqual([
    [true, ''],
    [false, 'None.'],
  ]);
});

test('the file that was committed first keeps an id', async () => {
  const repository = new NotesRepository();
  repository.save('Add', { 'notes/my-note.md': 'One.' });
  repository.save('Add another', { 'notes/My Note.md': 'Two.' });
  const { posts } = await loadSite(repository.site);
  expect([posts.size, posts.get('my-note')?.body]).toEqual([2, 'One.']);
});

test('a folder beside the site has its history and its edit link', async () => {
  const repository = new NotesRepository('');
  repository.site = join(repository.root, 'web/site');
  repository.save('Add', { 'notes/a.md': 'One.' });
  repository.save('Edit', { 'notes/a.md': 'Two.' });
  repository.write({
    'site.yaml': 'repository: https://github.com/team/notes\nfolders: [../../notes]',
  });
  const { posts, settings } = await repository.load();
  expect(posts.get('a')?.revisions).toHaveLength(2);
  expect(settings.repository && editFileUrl(settings.repository, posts.get('a')?.file ?? '')).toBe(
    'https://github.com/team/notes/edit/main/notes/a.md',
  );
});

test('a passage that becomes a comment hides the revisions that showed it, and no others', async () => {
  const repository = new NotesRepository();
  const save = (subject: string, text: string) =>
    repository.save(subject, { 'notes/a.md': paragraphs({ 1: text }) });
  save('Add', 'Plain. %%todo%%');
  save('Tell', 'The door code is 4711.');
  save('Take back', '%%\nThe door code is 4711.\ntodo\n%%');
  const revisions = await repository.revisions();
  expect(revisions.map(({ hidden }) => hidden)).toEqual([false, true, false]);
  expect(JSON.stringify(revisions)).not.toContain('4711');
});
