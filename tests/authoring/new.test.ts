import { appendFileSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { newAnswer, newThread } from '../../src/authoring/new-post.ts';
import { similarQuestions } from '../../src/authoring/similar-questions.ts';
import { openWorkspace } from '../../src/cli/authoring.ts';
import { build, responsa, succeed, temporaryFolder, writeFiles } from '../support/sites.ts';
import { gitUser, load } from './writer.ts';

const env = gitUser('Sample Writer');
const questions = {
  'content/posts/lists/question.md': '---\nid: 42\n---\n# Why does my default list keep growing?',
  'content/posts/leap.md': '---\ntype: question\n---\n# Why is 1900 not a leap year?',
  'content/posts/note.md': '# A note on default lists',
};

test('a question and an answer, once written into, build', async () => {
  const cwd = writeFiles({ 'content/site.yaml': 'title: Test' });
  const run = (...args: string[]) => succeed(['new', ...args], { cwd, env }).trim();
  const question = run('question', 'C#: why "blue"?', '--tags', 'Physics, c#');
  const answer = run('answer', 'c-why-blue');
  expect(question).toBe(join('content', 'posts', 'c-why-blue', 'question.md'));
  appendFileSync(join(cwd, question), 'Look up.\n');
  appendFileSync(join(cwd, answer), 'Scattering.\n');

  const common = { title: 'C#: why "blue"?', tags: ['physics', 'c#'], author: 'Sample Writer' };
  expect([...(await load(cwd)).posts.values()]).toMatchObject([
    { ...common, type: 'question', body: 'Look up.', created: expect.stringMatching(/^20/) },
    { ...common, type: 'answer', body: 'Scattering.' },
  ]);
  expect(readFileSync(join(build(cwd), 'posts/c-why-blue/index.html'), 'utf8')).toContain(
    'Scattering.',
  );
});

test.each([
  ['Sample Writer <writer@example.com>', 'author: sample-writer\n'],
  ['writer@example.com', 'tags: []\ncreated:'],
])("git's name %s publishes no address", (name, expected) => {
  const site = writeFiles({ 'content/users.yaml': 'sample-writer: { name: Sample Writer }' });
  const path = succeed(['new', 'article', 'Hi', '--site', site], { env: gitUser(name) }).trim();
  expect(path).toBe(join(site, 'content', 'posts', 'hi', 'article.md'));
  expect(readFileSync(path, 'utf8')).toContain(expected);
  expect(readFileSync(path, 'utf8')).not.toContain('@');
});

test('a new question lists similar ones on standard error', () => {
  const cwd = writeFiles(questions);
  const { stdout, stderr } = responsa(['new', 'question', 'Why do lists grow by default?'], {
    cwd,
    env,
  });
  expect(stdout.trim().split('\n')).toHaveLength(1);
  expect(stderr).toBe(
    'Similar questions:\n  Why does my default list keep growing? (content/posts/lists/question.md)\n',
  );
});

test('words that every question has make none similar', async () => {
  const workspace = await openWorkspace(writeFiles(questions));
  expect(await similarQuestions({ title: 'Why is my tea not hot?', tags: [] }, workspace)).toEqual(
    [],
  );
});

test('a similar question is found at any place among thousands', async () => {
  const titles = Array.from({ length: 2100 }, (_, n) => `Where is street ${n}?`);
  for (const n of [3, 1000, 2099]) titles[n] = `Kefir grains ${n}`;
  const files = titles.map((title, n) => [
    `content/posts/${String(n).padStart(4, '0')}.md`,
    `---\ntype: question\ntitle: ${title}\n---\nText.`,
  ]);
  const workspace = await openWorkspace(writeFiles(Object.fromEntries(files)));
  const similar = await similarQuestions({ title: 'Kefir grains', tags: [] }, workspace);
  expect(similar.map(({ id }) => id)).toEqual(['0003', '1000', '2099']);
});

test('no title takes a name that is in use, reserved or outside the site', async () => {
  const site = writeFiles({
    ...questions,
    'content/posts/Draft.md': '---\ndraft: true\n---\nWait',
  });
  const expected = [
    ['Lists', 'lists-2'],
    ['lists', 'lists-3'],
    ['42', '42-2'],
    ['Draft', 'draft-2'],
    ['Search', 'search-2'],
    ['CON', 'con-2'],
    ['../../up', 'up'],
    ['???', 'question'],
    ['𠮷'.repeat(100), '𠮷'.repeat(48)],
  ];
  for (const [title, name] of expected) {
    const path = newThread({ type: 'question', title: title, tags: [] }, await openWorkspace(site));
    expect(relative(join(site, 'content/posts'), path)).toBe(join(name, 'question.md'));
    appendFileSync(path, 'Text');
  }
  expect((await load(site)).threads.size).toBe(3 + expected.length);
});

test('an answer finds its thread by id, folder, file or another answer, even of one file', async () => {
  const site = writeFiles(questions);
  const names = [
    '42',
    'lists',
    join(site, 'content/posts/lists'),
    '42-sample',
    'content/posts/leap.md',
  ];
  for (const name of names) {
    appendFileSync(newAnswer(name, 'sample', await openWorkspace(site)), 'Text');
  }
  const { threads } = await load(site);
  expect([threads.get('42')?.answers.length, threads.get('leap')?.answers.length]).toEqual([4, 1]);
});

test.each([
  [['answer', 'laep'], 'Did you mean "leap"?'],
  [['answer', 'note'], 'is an article'],
  [['question', ' '], 'needs a title'],
  [['question', 'Where?', '--site', temporaryFolder()], 'has no content folder'],
])('new %j is a wrong call', (args, message) => {
  const { status, stderr } = responsa(['new', ...args], { cwd: writeFiles(questions) });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
