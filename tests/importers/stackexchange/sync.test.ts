import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { syncSite } from '../../../src/importers/stackexchange/index.ts';
import { sourceOf } from '../../../src/importers/sync/site-file.ts';
import { Loader } from '../../../src/loader/index.ts';
import { responsa, writeFiles } from '../../support/sites.ts';
import { answer, dumpFiles, filesIn, importFiles, past, question, table } from './sample-dumps.ts';

const first = [past(1, 2, 1, { Text: 'One' })];
const older = dumpFiles({ Posts: [question(1), answer(2, 1), question(3)], PostHistory: first });
const newer = dumpFiles({
  Posts: [question(1, { Title: 'Renamed' }), answer(4, 1), question(5)],
  PostHistory: [...first, past(1, 5, 2, { Text: 'Two' })],
});

const sync = (site: string, files, more = {}) =>
  syncSite({ site, dump: writeFiles(files), ...more }, sourceOf(site));

test('a newer dump adds, revises and takes down, and the same dump changes nothing', async () => {
  const { site } = await importFiles(older);
  const before = filesIn(site);
  await sync(site, older);
  expect(filesIn(site)).toEqual(before);

  const { status, stderr } = responsa(['sync', site, '--dump', writeFiles(newer)]);
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('changed: 1, new: 1, taken down: 1'),
  ]);
  const { community, problems } = await new Loader(site).load();
  expect([[...community.posts.keys()], problems]).toEqual([['1', '4', '5'], []]);
  expect(community.posts.get('1')).toMatchObject({
    title: 'Renamed',
    file: 'content/posts/1-how-hot/question.md',
    revisions: [{ body: 'One' }, { body: 'Two' }],
  });
});

test("the owner's edits outlast a dump, also in a site that has no records yet", async () => {
  const { site } = await importFiles(older);
  rmSync(join(site, 'content/sync.yaml'));
  appendFileSync(join(site, 'content/posts/1-how-hot/question.md'), 'Mine.\n');
  await sync(site, older);
  expect((await sync(site, newer)).changes()).toContain('Conflicts: 1.');
  const { community, problems } = await new Loader(site).load();
  expect([[...community.posts.keys()], problems]).toEqual([['1', '4', '5'], []]);
  expect(community.posts.get('1').body).toBe('One\nMine.');
});

test.each([
  ['has no questions', dumpFiles({ Posts: [] })],
  ['lacks Comments.xml, PostHistory.xml', { 'Posts.xml': table([question(1)]) }],
  ['Votes.xml:1:', { ...newer, 'Votes.xml': '<votes>' }],
])('a dump of which is said "%s" changes nothing', async (message, files) => {
  const { site } = await importFiles(older);
  const before = filesIn(site);
  await expect(sync(site, files)).rejects.toThrow(message);
  expect(filesIn(site)).toEqual(before);
});
