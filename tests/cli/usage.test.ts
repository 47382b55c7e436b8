import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { start } from '../support/process.ts';
import { repository, responsa, succeed, writeFiles } from '../support/sites.ts';

test.each([
  'init',
  'dev',
  'build',
  'preview',
  'check',
  'new',
  'revise',
  'diff',
  'import stackexchange',
  'search',
  'export',
  'words',
])('%s --help has an example', (command) => {
  expect(succeed([...command.split(' '), '--help'])).toMatch(
    new RegExp(`Examples?:\\n +responsa ${command}`),
  );
});

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  expect(succeed(['--version'])).toBe(`${version}\n`);
});

test.each([
  [['biuld'], 'Did you mean build?'],
  [['build', '--bsae', '/x/'], 'Did you mean --base?'],
  [['build', '--base', 'https://example.org/qa'], 'A host goes in --site-url.'],
  [['build', '--site-url', 'example.org'], 'such as https://example.org'],
  [['build', 'nowhere'], 'nowhere is not a folder'],
  [['export', 'nowhere'], 'nowhere is not a folder'],
  [['preview'], 'Run "responsa build" first.'],
  [['preview', '--port', 'high'], 'from 0 to 65535'],
  [[], 'Usage: responsa'],
])('%j is a wrong call', (args, advice) => {
  const { status, stdout, stderr } = responsa(args, { cwd: writeFiles({}) });
  expect(stderr).toContain(advice);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test('a build ends with the time of each phase, unless it is told to be quiet', () => {
  const site = writeFiles({ 'content/posts/a.md': 'Text.' });
  expect(responsa(['build', site]).stderr).toMatch(
    /^Built .*\nread [\d.]+ s, Markdown .*search .*\n$/,
  );
  expect(responsa(['build', site, '--quiet'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(responsa(['--quiet', 'check', site])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('problems are coloured only where colour is wanted', () => {
  const site = writeFiles({ 'content/posts/a.md': '---\nvotes: many\n---\n' });
  expect(responsa(['check', site], { env: { FORCE_COLOR: '1' } }).stderr).toContain('\u001b[31m');
  expect(responsa(['check', site]).stderr).not.toContain('\u001b');
});

test('export ends without an error when its reader leaves early', async () => {
  const posts = Array.from({ length: 50 }, (_, n) => [
    `content/posts/${n}.md`,
    'Long. '.repeat(9000),
  ]);
  const { child, ended } = start(['export', writeFiles(Object.fromEntries(posts))]);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toEqual({ status: 0, stderr: '' });
});

test('the list of words is valid in site.yaml as it is printed', () => {
  const site = writeFiles({ 'content/site.yaml': succeed(['words']) });
  expect(JSON.parse(succeed(['check', site, '--json'])).problems).toEqual([]);
});
