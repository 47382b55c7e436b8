import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { markdown } from '../loader/load.ts';
import { day, paragraphs, Repository } from './repository.ts';

const head = (repository: Repository) => repository.git('rev-parse', 'HEAD').trim();

test('a commit in .git-blame-ignore-revs is a revision, but not the last edit', async () => {
  const repository = new Repository();
  repository.commit('Add', { 'posts/a.md': 'One two', 'posts/b.md': '* item' });
  repository.commit('Edit', { 'posts/a.md': 'One three' }, 'Editor');
  repository.commit('Wrap', { 'posts/a.md': 'One\nthree', 'posts/b.md': '- item' }, 'Bot');
  const list = `# Prettier\r\n  ${head(repository).toUpperCase()} # all files\r\n`;
  writeFileSync(join(repository.root, '.git-blame-ignore-revs'), list);

  const { posts } = await repository.load();
  expect(posts.get('a').revisions.map(({ formatting }) => formatting)).toEqual([
    false,
    false,
    true,
  ]);
  expect(posts.get('a').edited).toEqual({ author: 'Editor', date: day(2) });
  expect(posts.get('b').edited).toBeNull();
});

test('Co-authored-by credits each person once, by the name in .mailmap, without an address', async () => {
  const repository = new Repository();
  writeFileSync(join(repository.root, '.mailmap'), 'Second Helper <two@example.org>\n');
  const contacts = [
    'First Helper <1+one[bot]@users.example.org>',
    'nickname <two@example.org>',
    'Second Helper <other@localhost>',
    'Writer <writer@example.org>',
    '<third@example.org>',
    'Fourth fourth@example.org',
  ];
  const trailers = contacts.map((contact) => `co-authored-by: ${contact}`).join('\n');
  repository.commit(`Add\n\nWhy.\n\n${trailers}`, { 'posts/a.md': 'Text' });

  const { posts, users } = await repository.load();
  const names = ['First Helper', 'Second Helper', 'third', 'Fourth'];
  expect(posts.get('a').revisions[0].coAuthors).toEqual(names);
  expect([...users.keys()].sort()).toEqual([...names, 'Writer'].sort());
});

test('a revision has its commit, unless it is hidden or follows a hidden one', async () => {
  const repository = new Repository();
  const ids = ['One', markdown('hidden: true', 'Two'), 'Three', 'Four'].map((text) => {
    repository.commit('Write', { 'posts/a.md': text });
    return head(repository);
  });
  repository.write({ 'posts/a.md': 'Five' });
  const commits = (await repository.revisions()).map(({ commit }) => commit);
  expect(commits).toEqual([ids[0], null, null, ids[3], null]);
});

test('a new category or excerpt is a revision, and an old category stays out of the site', async () => {
  const repository = new Repository();
  const files = (category: string, excerpt: string) => ({
    'posts/a.md': markdown(`title: A\n${category}`, 'Text'),
    'tags/tea.md': markdown(`excerpt: ${excerpt}`, ''),
  });
  repository.commit('Add', files('', 'Leaves'));
  repository.commit('Move', files('category: Attic', 'Leaves'));
  repository.commit('Move again', files('category: Meta', 'Dried leaves'));

  const { posts, tags, settings } = await repository.load();
  expect(posts.get('a').revisions.map(({ category }) => category)).toEqual(['qa', 'Attic', 'Meta']);
  expect(settings.categories.map(({ id }) => id)).toEqual(['Meta']);
  const excerpts = tags.get('tea').history.revisions.map(({ excerpt }) => excerpt);
  expect(excerpts).toEqual(['Leaves', 'Dried leaves']);
});

function twoThreads() {
  const repository = new Repository();
  repository.commit('Ask', { 'posts/a/question.md': 'First?', 'posts/b/question.md': 'Second?' });
  repository.commit('Answer a', { 'posts/a/answer-1.md': paragraphs() });
  repository.commit('Answer a again', { 'posts/a/answer-2.md': 'Rinse it with cold water.' });
  return repository;
}

test('an answer that moves onto the path of another keeps its own history', async () => {
  const repository = twoThreads();
  repository.commit('Answer b', { 'posts/b/answer-1.md': 'Buy a new one.' }, 'Stranger');
  repository.git('mv', '-f', 'content/posts/a/answer-1.md', 'content/posts/b/answer-1.md');
  repository.commit('Move');
  expect(await repository.summaries('b-1')).toEqual(['Answer a']);
});

test('an answer that moves does not tie the other answers of the two threads together', async () => {
  const repository = twoThreads();
  repository.git('mv', 'content/posts/a/answer-1.md', 'content/posts/b/answer-1.md');
  repository.git('rm', '--quiet', 'content/posts/a/answer-2.md');
  repository.commit('Tidy', { 'posts/b/answer-2.md': 'Buy a new one.' });
  expect(await repository.summaries('b-1')).toEqual(['Answer a']);
  expect(await repository.summaries('b-2')).toEqual(['Tidy']);
});

test.each([true, false])(
  'posts from one template are strangers (committed: %s)',
  async (committed) => {
    const form = (title: string, detail: string) =>
      markdown(
        `title: ${title}`,
        `## What did you do?\n\n${detail}\n\n## What did you expect?\n\nThat it works.\n\n## Which version do you use?\n\nThe latest.`,
      );
    const repository = new Repository();
    repository.commit('Old', {
      'posts/old.md': form('Kettle leaks', 'Filled it up to the very brim.'),
    });
    repository.git('rm', '--quiet', 'content/posts/old.md');
    repository.write({ 'posts/a.md': form('Toaster smokes', 'Put in two thick slices of rye.') });
    if (committed) repository.commit('New');
    expect(await repository.summaries()).toEqual([committed ? 'New' : null]);
  },
);

test('another author’s post that overwrites a file starts afresh, and a rewrite does not', async () => {
  const repository = new Repository();
  const signed = (author: string, created: string, body: string) =>
    markdown(`author: ${author}\ncreated: ${created}`, body);
  repository.commit('Old', { 'posts/a.md': signed('one', '2024-01-01', 'Rinse it well.') });
  repository.commit('New', { 'posts/a.md': signed('two', '2024-02-02', 'Buy a new one.') });
  repository.commit('Rewrite', { 'posts/a.md': signed('two', '2024-02-02', 'Have it mended.') });
  expect(await repository.summaries()).toEqual(['New', 'Rewrite']);
});
