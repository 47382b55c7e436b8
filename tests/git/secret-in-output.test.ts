import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { markdown } from '../loader/load.ts';
import { build, responsa, succeed } from '../support/sites.ts';
import { Repository } from './repository.ts';

// Neither word is changed by stemming, so the index would hold it as it is.
const [secret, published] = ['zqxhunterkw', 'zqxharmlesskw'];

function everyByteOf(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => {
      const path = join(entry.parentPath, entry.name);
      const bytes = readFileSync(path);
      const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
      return {
        path,
        isPacked,
        text: path + (isPacked ? gunzipSync(bytes) : bytes).toString('latin1'),
      };
    });
}

test('hidden revisions, drafts and deleted posts reach no byte of the output', () => {
  const leak = (key = '') =>
    markdown(
      `title: ${secret}\ntags: [${secret}]\ncategory: ${secret}\n${key}`,
      `It is ${secret} here.`,
    );
  const clean = (key = '') => markdown(`title: Clean\n${key}`, `It is ${published} here.`);
  const page = (text: string, key = '') => markdown(key, `It is ${text} here.`);
  const cutOff = 'hideHistoryBefore: 2024-03-03';

  const repository = new Repository();
  repository.commit(`Add ${secret}`, {
    'posts/by-date/question.md': leak(),
    'posts/by-date/answer-a.md': page(secret),
    'posts/by-key.md': leak('hidden: true'),
    'tags/wiki.md': page(secret, `excerpt: ${secret}`),
    'help/page.md': page(secret),
  });
  repository.commit(`Reword ${secret}`, { 'posts/by-date/answer-a.md': page(`${secret} too`) });
  const hiddenCommits = repository.git('rev-list', 'HEAD').trim().split('\n');
  repository.commit('Remove it', {
    'site.yaml': 'repository: https://github.com/example/site',
    'posts/by-date/question.md': clean(cutOff),
    'posts/by-date/answer-a.md': page(published, cutOff),
    'posts/by-key.md': clean(),
    'tags/wiki.md': page(published, cutOff),
    'help/page.md': page(published, cutOff),
    'posts/snapshot-by-key.history/1.md': leak('hidden: true'),
    'posts/snapshot-by-key.md': clean(),
    'posts/snapshot-by-date.history/1.md': leak(),
    'posts/snapshot-by-date.md': clean(`created: 2024-01-01\n${cutOff}`),
    'posts/draft.md': leak('draft: true'),
    'posts/by-date/answer-deleted.md': page(secret, 'deleted: true'),
  });

  const removal = repository.git('rev-parse', 'HEAD').trim();
  repository.commit('Go on', { 'posts/by-key.md': `${clean()} Also ${published}.` });
  const harmless = repository.git('rev-parse', 'HEAD').trim();

  const files = everyByteOf(build(repository.site, ['--site-url', 'https://example.org']));
  expect(files.filter(({ text }) => text.includes(secret)).map(({ path }) => path)).toEqual([]);
  expect(files.some(({ isPacked, text }) => isPacked && text.includes(published))).toBe(true);
  const textOf = (name: string) => files.find(({ path }) => path.endsWith(join(name))).text;
  for (const name of ['edits/index.html', 'edits/feed.xml']) {
    expect(textOf(name)).toContain(published);
  }

  const history = textOf('posts/by-key/history/index.html');
  expect(history).toContain(`https://github.com/example/site/commit/${harmless}`);
  for (const id of [removal, ...hiddenCommits]) expect(history).not.toContain(id.slice(0, 7));

  const diff = responsa(['diff', 'by-key', '--from', '1', '--json', '--site', repository.site]);
  expect(diff.stderr).toContain('Revision 1 of content/posts/by-key.md is hidden');
  expect(diff.stdout + diff.stderr).not.toContain(secret);
  expect(succeed(['export', repository.site])).not.toContain(secret);
});
