import { expect, test } from 'vitest';
import { Loader } from '../../src/loader/index.ts';
import { markdown } from '../loader/load.ts';
import { writeFiles } from '../support/sites.ts';
import { day, Repository } from './repository.ts';
import { readAsBuild } from '../build/read-as-build.ts';
import { temporaryFolder } from '../support/sites.ts';

test('a commit that changes title, tags or body is a revision, and no other is', async () => {
  const repository = new Repository();
  repository.commit('Ask', { 'posts/a.md': markdown('title: A', 'One.') }, 'Asker');
  repository.commit('Vote', { 'posts/a.md': markdown('title: A\nvotes: 3', 'One.') });
  repository.commit('Retitle', { 'posts/a.md': markdown('title: B', 'One.') }, 'Editor');
  repository.commit('Retag', { 'posts/a.md': markdown('title: B\ntags: x', 'One.') });
  repository.commit('Reword\n\nAt length.', {
    'posts/a.md': markdown('title: B\ntags: x', 'Two.'),
  });
  repository.commit('Line ends', {
    'posts/a.md': markdown('title: B\ntags: x', 'Two.').replaceAll('\n', '\r\n'),
  });
  repository.commit('Comment', {
    'posts/a.md': markdown('title: B\ntags: x\ncomments: [{ body: Hi }]', 'Two.'),
  });
  expect((await repository.load()).posts.get('a')).toMatchObject({
    author: 'Asker',
    created: day(1),
    edited: { author: 'Writer', date: day(5) },
    revisions: [
      { number: 1, author: 'Asker', date: day(1), summary: 'Ask', title: 'A', body: 'One.' },
      { number: 2, author: 'Editor', date: day(3), summary: 'Retitle', title: 'B', tags: [] },
      { number: 3, summary: 'Retag', tags: ['x'] },
      { number: 4, summary: 'Reword', body: 'Two.' },
    ],
  });
});

test('a return to earlier text is a revision of its own', async () => {
  const repository = new Repository();
  for (const [subject, text] of [
    ['Ask', 'One.'],
    ['Edit', 'Two.'],
    ['Undo', 'One.'],
  ]) {
    repository.commit(subject, { 'posts/a.md': text });
  }
  expect(await repository.summaries()).toEqual(['Ask', 'Edit', 'Undo']);
});

test('what the front matter states wins, but an old "edited" does not claim later commits', async () => {
  const repository = new Repository();
  const stated = 'author: asker\ncreated: 2020-01-01';
  const edited = `${stated}\nedited: { author: editor, summary: Stated }`;
  repository.commit('Ask', { 'posts/a.md': markdown(stated, 'One.') });
  repository.commit('Second', { 'posts/a.md': markdown(edited, 'Two.') });
  repository.commit('Third', { 'posts/a.md': markdown(edited, 'Three.') });
  expect(await repository.revisions()).toMatchObject([
    { author: 'asker', date: '2020-01-01T00:00:00.000Z' },
    { author: 'editor', date: day(2), summary: 'Stated' },
    { author: 'Writer', date: day(3), summary: 'Third' },
  ]);
});

test('uncommitted edits are the newest revision, and uncommitted votes are none', async () => {
  const repository = new Repository();
  repository.commit('Ask', { 'posts/a.md': 'One.', 'posts/b.md': 'One.' });
  repository.write({
    'posts/a.md': 'Two.',
    'posts/b.md': markdown('votes: 1', 'One.'),
    'posts/c.md': 'New.',
  });
  expect(await repository.revisions()).toMatchObject([
    { body: 'One.' },
    { body: 'Two.', author: null, date: null },
  ]);
  expect(await repository.summaries('b')).toEqual(['Ask']);
  expect(await repository.summaries('c')).toEqual([null]);
});

test('answers, tag wikis and help pages have their own history', async () => {
  const repository = new Repository();
  const files = (text: string) => ({
    'posts/a/answer-b.md': text,
    'tags/c.md': text,
    'help/d.md': text,
  });
  repository.commit('Write', { 'posts/a/question.md': '# Old', ...files('One.') });
  repository.commit('Retitle', { 'posts/a/question.md': '# New' });
  repository.commit('Edit', files('Two.'));
  const { posts, tags, help } = await repository.load();
  for (const document of [posts.get('a-b'), tags.get('c')?.wiki, help.get('d')]) {
    expect(document?.revisions).toMatchObject([
      { summary: 'Write', body: 'One.' },
      { summary: 'Edit', body: 'Two.' },
    ]);
  }
});

test('an old commit with broken front matter does not fail the load', async () => {
  const repository = new Repository();
  repository.commit('Bad date', { 'posts/a.md': markdown('created: soon', 'One.') });
  repository.commit('Broken', { 'posts/a.md': markdown('tags: [a', 'Two.') });
  repository.commit('Binary', { 'posts/a.md': '\0\0\0' });
  repository.commit('Mend', { 'posts/a.md': 'Two.' });
  expect(await repository.summaries()).toEqual(['Bad date', 'Mend']);
});

test('names follow .mailmap and users.yaml, and no e-mail address is published', async () => {
  const repository = new Repository();
  repository.commit('Ask', { 'posts/a.md': 'One.', 'users.yaml': 'asker: Sample Asker' }, 'old');
  repository.commit(
    'Thanks to <reader@example.org>',
    { 'posts/a.md': 'Two.' },
    'editor@example.org',
  );
  writeFiles(
    { '.mailmap': 'Sample Asker <new@example.org> old <writer@example.org>' },
    repository.root,
  );
  const { posts, users } = await repository.load();
  expect(posts.get('a')?.revisions.map(({ author }) => author)).toEqual(['asker', 'editor']);
  expect(JSON.stringify([...posts, ...users])).not.toContain('@');
});

test('subjects and names that look like the log itself stay text', async () => {
  const repository = new Repository();
  repository.commit('commit', { 'posts/--all [x] *.md': 'One.' }, 'commit');
  repository.commit(':100644 100644 a b R100 %n', { 'posts/--all [x] *.md': 'Two.' });
  expect(await repository.summaries('--all [x] *')).toEqual([
    'commit',
    ':100644 100644 a b R100 %n',
  ]);
});

test('the next build and the next reload have a new commit', async () => {
  const repository = new Repository();
  repository.commit('Ask', { 'posts/a.md': 'One.' });
  repository.write({ 'posts/a.md': 'Two.' });
  const loader = new Loader(repository.site);
  await loader.load();
  const cache = temporaryFolder();
  await readAsBuild(repository.site, cache);
  repository.commit('Edit');
  const { community } = await readAsBuild(repository.site, cache);
  expect(community.posts.get('a')?.revisions.at(-1)?.summary).toBe('Edit');
  expect((await loader.load([])).community.posts.get('a')?.revisions.at(-1)?.summary).toBe('Edit');
});
