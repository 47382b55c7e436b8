import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importStackExchange } from '../../../src/importers/stackexchange/index.ts';
import { temporaryFolder, writeFiles } from '../../support/sites.ts';
import { dumpFiles, filesIn, importFiles, question } from './sample-dumps.ts';

export const files = dumpFiles({ Posts: [question(1)] });

export function pack(sevenZip: string, folder: string, flags: string[] = []) {
  const archive = join(temporaryFolder(), 'tea dump.7z');
  execFileSync(sevenZip, ['a', ...flags, archive, '.'], { cwd: folder });
  return archive;
}

export async function importArchive(source: string) {
  const parent = temporaryFolder();
  await importStackExchange({ source, site: join(parent, 'site') });
  return parent;
}

/** What must hold whichever 7-Zip unpacks. `sevenZip` packs, and the `PATH` decides the other. */
export function testArchives(sevenZip: string) {
  test('a .7z gives the same site as its folder, and nothing else', async () => {
    const nested = Object.entries(files).map(([name, xml]) => [`tea/${name.toLowerCase()}`, xml]);
    const expected = filesIn((await importFiles(files, {})).site);
    for (const packed of [files, Object.fromEntries(nested)]) {
      const parent = await importArchive(
        pack(sevenZip, writeFiles({ ...packed, 'Badges.xml': 'unread' })),
      );
      expect(filesIn(join(parent, 'site'))).toEqual(expected);
    }
  });

  test('an entry whose path leads upwards stays inside', async () => {
    const archive = pack(sevenZip, writeFiles(files));
    execFileSync(sevenZip, ['rn', archive, 'Posts.xml', '../../../Posts.xml']);
    const parent = await importArchive(archive);
    expect(readdirSync(parent)).toEqual(['site']);
    expect(readdirSync(join(parent, 'site'))).toEqual(['content']);
  });

  test.skipIf(process.platform === 'win32')('an entry that is a link is not followed', async () => {
    const folder = temporaryFolder();
    symlinkSync(join(writeFiles(files), 'Posts.xml'), join(folder, 'Posts.xml'));
    await expect(importArchive(pack(sevenZip, folder, ['-snl']))).rejects.toThrow(
      'is not a plain file',
    );
  });

  test('an archive of two dumps is refused rather than mixed', async () => {
    const folder = writeFiles({ 'a/Posts.xml': '<posts/>', 'b/Posts.xml': '<posts/>' });
    await expect(importArchive(pack(sevenZip, folder))).rejects.toThrow('more than one dump');
  });

  test('a cut-off or locked archive is named', async () => {
    const [cut, locked] = [
      pack(sevenZip, writeFiles(files)),
      pack(sevenZip, writeFiles(files), ['-psample']),
    ];
    truncateSync(cut, statSync(cut).size - 40);
    for (const archive of [cut, locked]) {
      await expect(importArchive(archive)).rejects.toThrow(
        'tea dump.7z:1: this cannot be unpacked',
      );
    }
  });

  test('a fault within an archive is named by the archive and the table', async () => {
    const archive = pack(sevenZip, writeFiles({ 'Posts.xml': '<posts>' }));
    await expect(importArchive(archive)).rejects.toThrow(`${join(archive, 'Posts.xml')}:1:`);
  });
}
