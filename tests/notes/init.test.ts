import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { lookAtFolder } from '../../src/authoring/from-folder/look-at-folder.ts';
import { revise } from '../../src/authoring/revise.ts';
import { openWorkspace } from '../../src/cli/authoring.ts';
import { Repository } from '../git/repository.ts';
import { loadSite, markdown } from '../loader/load.ts';
import { responsa, writeFiles } from '../support/sites.ts';
import { hugo, vault, writeNotes } from './notes.ts';

test('init --from writes site.yaml alone, says what it found, and never replaces that', () => {
  const repository = new Repository();
  const cwd = writeFiles(
    {
      'faq/a/one.md': markdown('question: One?'),
      'faq/two.md': markdown('question: Two?\ndraft: true'),
    },
    repository.root,
  );
  repository.commit('Add');
  repository.git('remote', 'add', 'origin', 'https://name:token@github.com/team/faq.git');

  const { status, stderr } = responsa(['init', '--from', 'faq', '--title', 'FAQ'], { cwd });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/1 note, 1 tag.*Left out 1 file.*"question"/s),
  ]);
  expect(repository.git('status', '--porcelain', '-uall')).toBe('?? content/site.yaml\n');
  const written = readFileSync(join(cwd, 'content/site.yaml'), 'utf8');
  expect(parse(written)).toEqual({
    title: 'FAQ',
    repository: { url: 'https://github.com/team/faq', branch: 'main' },
    folders: [{ path: 'faq', keys: { question: 'title' } }],
  });

  expect(responsa(['init', '--from', 'faq'], { cwd }).status).toBe(0);
  const again = responsa(['init', '--from', 'faq/a'], { cwd });
  expect([again.status, again.stderr]).toEqual([2, expect.stringContaining('- path: faq/a')]);
  expect(readFileSync(join(cwd, 'content/site.yaml'), 'utf8')).toBe(written);
});

test("the title comes from the old tool's settings, and math from the notes", () => {
  const site = writeFiles({ ...hugo, 'content/a.md': 'So $$x^2$$.' });
  expect(lookAtFolder(site, 'content')).toMatchObject({
    madeFor: 'a Hugo site',
    settings: { title: 'A blog', math: true },
  });
  expect(
    lookAtFolder(writeFiles({ 'a.md': '$5 or $6, `$$x^2$$`' }), '.').settings.math,
  ).toBeUndefined();
});

test.each([
  ['The angle $\\alpha$.', {}, true],
  ['So $e=mc^2$.', {}, undefined],
  ['So $e=mc^2$.', vault, true],
  ['$5 or $6, $5-$6, \\$x\\$ and `$x$`', vault, undefined],
])('%j beside %j sets math to %s', (text, files, math) => {
  expect(lookAtFolder(writeFiles({ ...files, 'a.md': text }), '.').settings.math).toBe(math);
});

test.each([
  ['..', 'lies outside'],
  ['gone', 'does not exist'],
  ['a.txt', 'is a file'],
  ['.', 'has no Markdown'],
])('the folder %j %s', (path, fault) => {
  expect(() => lookAtFolder(writeFiles({ 'a.txt': '' }), path)).toThrow(fault);
});

test('init --from ends with one line and status 2 where it cannot use the folder', () => {
  const { status, stderr } = responsa(['init', '--from', 'gone'], { cwd: writeFiles({}) });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^The folder "gone" does not.*\n$/)]);
});

test('a folder with Markdown but no content/ is pointed to init --from', async () => {
  const { problems } = await loadSite(writeFiles({ 'notes/git/a.md': 'Text.' }));
  expect(problems).toEqual([expect.stringContaining('responsa init --from')]);
});

test('revise refuses to change a note', async () => {
  const workspace = await openWorkspace(writeNotes({ 'git/a.md': 'Text.' }));
  expect(() => revise('git/a.md', {}, workspace)).toThrow('each commit is a revision');
});
