import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { discussionsWorkflow, syncedPaths } from '../../src/authoring/discussions-workflow.ts';
import { packagePath, workflows } from '../../src/authoring/workflows.ts';
import { shell } from '../install/shell.ts';
import { filesOf, textOf } from '../support/output.ts';
import { responsa, succeed, temporaryFolder, writeFiles } from '../support/sites.ts';

const stepsOf = (commits: boolean) =>
  Object.values(parse(discussionsWorkflow({ commits })).jobs).flatMap(({ steps }) => steps);
const script = (commits: boolean, name: string) =>
  stepsOf(commits).find((step) => step.name === name).run;

describe.each([true, false])('with commits: %s', (commits) => {
  const content = discussionsWorkflow({ commits });

  test("GitHub's parser accepts it", () => {
    const { context } = parseWorkflow({ name: 'a.yml', content }, new NoOperationTraceWriter());
    expect(context.errors.getErrors().map(({ message }) => message)).toEqual([]);
  });

  test('no expression stands in a script', () => {
    expect(stepsOf(commits).filter(({ run }) => run?.includes('${{'))).toEqual([]);
  });

  test('only a job that commits may write to the repository', () => {
    const { jobs, permissions } = parse(content);
    const writers = Object.keys(jobs).filter((name) => jobs[name].permissions.contents === 'write');
    expect([permissions, writers]).toEqual([{}, commits ? ['sync'] : []]);
  });
});

/** A runner's clone of a repository with these files, and the folder that it pushes to. */
function cloneOf(files: Record<string, string>) {
  const [origin, clone] = [temporaryFolder(), temporaryFolder()];
  shell(
    `git init -q && git add -A &&
    git -c user.name=Sample -c user.email=sample@example.org commit -qm Sample --no-gpg-sign &&
    git clone -q --bare . "${origin}" && git clone -q --depth 1 "file://${origin}" "${clone}"`,
    writeFiles(files),
  );
  return { origin, clone };
}

test('it commits what changed in content/, and nothing when nothing did', () => {
  const { origin, clone } = cloneOf({ 'content/site.yaml': 'title: A' });
  const files = ['content/posts/1/question.md', 'content/.unfinished-sync/checked', 'stray'];
  writeFiles(Object.fromEntries(files.map((name) => [name, 'Text.'])), clone);
  shell(script(true, 'Commit'), clone);
  shell(script(true, 'Commit'), clone);
  expect(shell('git log --format=%s --name-only', origin).split(/\n+/)).toEqual([
    'Sync discussions',
    files[0],
    'Sample',
    'content/site.yaml',
    '',
  ]);
});

test('without commits, the discussions pass from run to run in an archive', () => {
  const own = { 'content/.gitignore': syncedPaths, 'content/posts/own.md': 'Mine.' };
  const [first, second] = [cloneOf(own).clone, cloneOf(own).clone];
  writeFiles({ 'content/posts/1-é/question.md': 'Text.', 'content/sync.yaml': '' }, first);
  expect(shell('git status --porcelain', first)).toBe('');
  shell(script(false, 'Pack'), first);
  renameSync(join(first, 'discussions.tar'), join(second, 'discussions.tar'));
  shell(script(false, 'Unpack'), second);
  expect(filesOf(join(second, 'content'))).toEqual(filesOf(join(first, 'content')));
});

test('init gives it to a site that follows discussions, and to no other', () => {
  const site = writeFiles({ 'content/site.yaml': 'sync: { source: github, from: acme/kiln }' });
  succeed(['init', site, '--workflow', 'github', '--no-commit']);
  expect(textOf(site, workflows.github.path)).toBe(discussionsWorkflow({ commits: false }));
  expect(textOf(site, 'content/.gitignore')).toBe(syncedPaths);
  expect(existsSync(join(site, packagePath))).toBe(true);
  const { stderr } = responsa(['init', temporaryFolder(), '--workflow', 'github', '--no-commit']);
  expect(stderr).toContain('--no-commit is for a site that');
}, 180_000);
