import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editFileUrl } from '../../src/site/data/forge/addresses.ts';
import { loadSite } from '../loader/load.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { Repository } from './repository.ts';

const settings = 'repository: https://github.com/a/b\n';

async function editPath(site: string) {
  const { settings, posts } = await loadSite(site);
  return editFileUrl(settings.repository, posts.get('a').file).split('/edit/main/')[1];
}

function contentRepository(more = '') {
  const repository = new Repository();
  writeFiles({ 'site.yaml': settings + more, 'posts/a.md': 'Text.' }, repository.root);
  repository.commit('Ask');
  return repository;
}

test.each(['', 'gitHistory: false'])(
  'content/ may be a repository of its own (%s)',
  async (more) => {
    const site = temporaryFolder();
    contentRepository(more).git('clone', '--quiet', '.', join(site, 'content'));
    expect(await editPath(site)).toBe('posts/a.md');
  },
);

test('content/ may be a submodule', async () => {
  const outer = new Repository();
  const { root } = contentRepository();
  outer.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', root, 'qa/content');
  expect(await editPath(join(outer.root, 'qa'))).toBe('posts/a.md');
});

test("a site's folder in its repository is found also without history", async () => {
  const repository = new Repository();
  repository.site = join(repository.root, 'qa');
  repository.commit('Ask', { 'site.yaml': `${settings}gitHistory: false`, 'posts/a.md': 'Text.' });
  expect(await editPath(repository.site)).toBe('qa/content/posts/a.md');
});
