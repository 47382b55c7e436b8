import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { importStackExchange } from '../../../src/importers/stackexchange/index.ts';
import { maxRowLength } from '../../../src/importers/stackexchange/xml/read-rows.ts';
import { temporaryFolder, writeFiles } from '../../support/sites.ts';
import { dumpFiles, filesIn, importFiles, importTables, question, table } from './sample-dumps.ts';

const Posts = [question(1), question(2, { Title: 'Thé MARK' }), question(3)];
const posts = table(Posts);
const doctype = (entity: string) =>
  posts.replace('<rows>', `<!DOCTYPE rows [<!ENTITY x ${entity}>]><rows>`).replace('MARK', '&x;');

test.each<[string, string | Uint8Array, RegExp]>([
  ['cut off within a row', posts.slice(0, posts.indexOf('MARK')), /:4: the file is cut off/],
  ['cut off between rows', posts.replace('</rows>\n', ''), /:5: the file is cut off/],
  ['empty', '', /:1: the file is cut off/],
  ['not XML', '{ "posts": [] }', /:1: the XML is malformed/],
  ['malformed', posts.replace('MARK', '"'), /:4: the XML is malformed/],
  ['malformed, with CR', posts.replace('MARK', '<').replaceAll('\n', '\r'), /:4: the XML is mal/],
  ['defining an entity', doctype('"expanded"'), /:4: .*undefined entity/],
  ['naming a file in an entity', doctype('SYSTEM "Users.xml"'), /:4: .*undefined entity/],
  ['holding a bad date', posts.replace('2020-01-01T', '03/04/2020 '), /:3: CreationDate "03/],
  ['holding an endless row', posts.replace('MARK', 'x'.repeat(maxRowLength + 1e6)), /:4: a row is/],
  [
    'damaged in its encoding',
    Buffer.from(`\ufeff${posts.replace('MARK', '\x7f')}`).map((byte) =>
      byte === 0x7f ? 0xff : byte,
    ),
    /:4: these bytes are not UTF-8/,
  ],
])('a file that is %s is named with its line, and leaves nothing', async (_, xml, message) => {
  const parent = temporaryFolder();
  const source = writeFiles({ 'Posts.xml': xml });
  await expect(importStackExchange({ source, site: join(parent, 'new', 'site') })).rejects.toThrow(
    new RegExp(`Posts\\.xml${message.source}`),
  );
  expect(readdirSync(parent)).toEqual([]);
});

test('a fault in a later file leaves an existing folder as it was', async () => {
  const site = writeFiles({ 'README.md': 'mine' });
  const source = writeFiles({ ...dumpFiles({ Posts }), 'Votes.xml': '<votes>' });
  await expect(importStackExchange({ source, site })).rejects.toThrow('Votes.xml:1:');
  expect(readdirSync(site)).toEqual(['README.md']);
});

test('importing over content is refused, with nothing changed', async () => {
  const files = { 'content/posts/mine.md': 'Mine' };
  const [site, source] = [writeFiles(files), writeFiles(dumpFiles({ Posts }))];
  await expect(importStackExchange({ source, site })).rejects.toThrow('already has content');
  expect(filesIn(site)).toEqual(files);
});

test('a folder without Posts.xml is refused', async () => {
  await expect(importFiles({ 'Users.xml': table([]) })).rejects.toThrow('there is no Posts.xml');
});

test('a row whose id is a path or is taken is reported and skipped', async () => {
  const { posts, warnings } = await importTables({
    Posts: [question(1), question('../../../escaped'), question(1, { Title: 'Second' })],
  });
  expect([...posts.values()]).toMatchObject([{ id: '1', title: 'How hot?' }]);
  expect(warnings[0]).toMatch(/:4: .*Id "..\/..\/..\/escaped" is not a whole number/);
  expect(warnings[1]).toMatch(/:5: .*Id 1 is already used on line 3/);
});

test('no title or tag name leads outside the content', async () => {
  const names = ['../../../escaped', '..', 'a\\..\\..\\b', '.hidden', 'con', 'x'.repeat(400)];
  const { site, tags } = await importTables({
    Posts: names.flatMap((name, index) => [
      question(index + 1, { Title: name, Tags: `<${name}>` }),
      { Id: index + 100, PostTypeId: 5, Body: 'Wiki' },
    ]),
    Tags: names.map((TagName, index) => ({ TagName, WikiPostId: index + 100 })),
  });
  expect(names.map((name) => tags.get(name)?.wiki?.body)).toEqual(names.map(() => 'Wiki'));
  const inPlace = /^site\/content\/(\w+\.yaml|tags\/[^/]+|posts\/[^/]+\/question\.md)$/;
  expect(Object.keys(filesIn(dirname(site))).filter((path) => !inPlace.test(path))).toEqual([]);
  expect(existsSync(join(site, '../../escaped.md'))).toBe(false);
});
