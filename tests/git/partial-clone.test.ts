import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { loadSite } from '../loader/load.ts';
import { responsa, temporaryFolder, writeFiles } from '../support/sites.ts';
import { paragraphs, Repository } from './repository.ts';

function origin() {
  const repository = new Repository();
  repository.git('config', 'uploadpack.allowFilter', 'true');
  repository.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  for (const round of [1, 2, 3, 4]) {
    writeFiles({ 'film.bin': `Large ${round}` }, repository.root);
    const text = (name: string) => paragraphs({ 0: name, 1: `Round ${round}.` });
    repository.commit(`Round ${round}`, { 'posts/a.md': text('A'), 'posts/b.md': text('B') });
  }
  repository.git('mv', 'content/posts/b.md', 'content/posts/c.md');
  repository.commit('Rename', { 'posts/c.md': paragraphs({ 0: 'B', 1: 'Renamed.' }) });
  repository.commit('Last', { 'posts/c.md': paragraphs({ 0: 'B', 1: 'Last.' }) });
  return repository;
}

function cloneOf(repository: Repository, filter: string) {
  const clone = join(temporaryFolder(), 'clone');
  repository.git(
    'clone',
    '--quiet',
    `--filter=${filter}`,
    pathToFileURL(repository.root).href,
    clone,
  );
  return clone;
}

/** Each fetch leaves one. */
const packsOf = (clone: string) =>
  readdirSync(join(clone, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length;

test.each([
  ['blob:none', 1],
  ['tree:0', 2],
])(
  'a clone with the filter %s gets its whole history in %i fetches, once',
  async (filter, fetches) => {
    const repository = origin();
    const clone = cloneOf(repository, filter);
    const before = packsOf(clone);
    expect(await loadSite(clone)).toEqual(await repository.load());
    expect(packsOf(clone) - before).toBe(fetches);

    const absent = repository.git('-C', clone, 'rev-list', '--objects', '--missing=print', 'HEAD');
    expect(absent.match(/^\?/gm), 'the old versions of film.bin').toHaveLength(3);

    rmSync(repository.root, { recursive: true });
    expect((await loadSite(clone)).posts.get('c').revisions).toHaveLength(6);
  },
);

test('where the remote cannot be reached, a build fails and names the ways out', () => {
  const repository = origin();
  const clone = cloneOf(repository, 'blob:none');
  rmSync(repository.root, { recursive: true });
  const { status, stderr } = responsa(['build', clone]);
  expect(stderr).toMatch(
    /^content:1: This is a partial clone.*without --filter.*gitHistory: false/,
  );
  expect(status).toBe(1);
});
