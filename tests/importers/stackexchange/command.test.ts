import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importStackExchange } from '../../../src/importers/stackexchange/index.ts';
import {
  bin,
  responsa,
  temporaryFolder,
  userEnvironment,
  writeFiles,
} from '../../support/sites.ts';
import { answer, dumpFiles, filesIn, question } from './sample-dumps.ts';

const dump = writeFiles(dumpFiles({ Posts: [question(1), answer(2, 1), answer(3, 9)] }));
const run = (...args: string[]) => responsa(['import', 'stackexchange', ...args]);

test('an import ends with what it read, wrote and skipped, on standard error', () => {
  const site = temporaryFolder();
  const { status, stdout, stderr } = run(dump, site, '--origin', 'tea.example.com/questions/');
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(stderr).toMatch(/Posts\.xml: 3\n.*questions: 1, answers: 1\n.*without a question: 1\n/);
  expect(stderr).not.toContain('\x1b');
  expect(filesIn(site)['content/site.yaml']).toContain('origin: https://tea.example.com\n');
});

test('an imported site gets a .gitignore, and init then asks for no more', () => {
  const site = temporaryFolder();
  expect(run(dump, site).stderr).not.toContain('Git should ignore');
  expect(filesIn(site)['.gitignore']).toBe('dist/\n.dist.*\n.responsa/\nnode_modules/\n');
  expect(responsa(['init', site]).stderr).not.toContain('Git should ignore');
});

test("a folder's own .gitignore stays, and the import says what it lacks", () => {
  const own = '/dist\r\nnode_modules';
  const site = writeFiles({ '.gitignore': own });
  expect(run(dump, site).stderr).toContain('Git should ignore .dist.* .responsa/\n');
  expect(filesIn(site)['.gitignore']).toBe(own);
});

test('a wrong call ends with status 2, and a bad dump with 1 and no stack trace', () => {
  const site = temporaryFolder();
  expect(run(join(dump, 'absent'), site).status).toBe(2);
  expect(run(dump, site, '--origin', 'javascript:alert(1)').status).toBe(2);
  const { status, stderr } = run(writeFiles({ 'Posts.xml': '<posts>' }), site);
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('Posts.xml:1: ')]);
  expect(readdirSync(site)).toEqual([]);
});

test('progress runs to the end of reading and of writing', async () => {
  const left: Record<string, number> = {};
  await importStackExchange({
    source: dump,
    site: temporaryFolder(),
    startProgress: (label, total) => ({
      update: (done) => (left[label] = total - done),
      stop: () => undefined,
    }),
  });
  expect(left).toEqual({ Reading: 0, Writing: 0 });
});

test.skipIf(process.platform === 'win32')('Ctrl-C while writing leaves no site', async () => {
  // The orphan's warning is printed just as the writing starts.
  const Posts = [answer(1, 0), ...Array.from({ length: 5000 }, (_, index) => question(index + 2))];
  const parent = temporaryFolder();
  const args = ['import', 'stackexchange', writeFiles(dumpFiles({ Posts })), join(parent, 'site')];
  const child = spawn(process.execPath, [bin, ...args], { env: userEnvironment() });
  await once(child.stderr, 'data');
  expect(existsSync(join(parent, 'site'))).toBe(true);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(readdirSync(parent)).toEqual([]);
});
