import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { packaged7zip, runnable7zip } from '../../src/importers/stackexchange/dump/seven-zip.ts';
import { importStackExchange } from '../../src/importers/stackexchange/index.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { dumpFiles, filesIn, importFiles, question } from './sample-dumps.ts';

const files = dumpFiles({ Posts: [question(1)] });
// Newer versions pack a link as the file that it leads to.
const sevenZip = packaged7zip(temporaryFolder());

function pack(folder: string, flags: string[] = []) {
  const archive = join(temporaryFolder(), 'tea dump.7z');
  execFileSync(sevenZip, ['a', ...flags, archive, '.'], { cwd: folder });
  return archive;
}

async function importArchive(source: string) {
  const parent = temporaryFolder();
  await importStackExchange({ source, site: join(parent, 'site') });
  return parent;
}

test('a .7z gives the same site as its folder, and nothing else', async () => {
  const nested = Object.entries(files).map(([name, xml]) => [`tea/${name.toLowerCase()}`, xml]);
  const expected = filesIn((await importFiles(files, {})).site);
  for (const packed of [files, Object.fromEntries(nested)]) {
    const parent = await importArchive(pack(writeFiles({ ...packed, 'Badges.xml': 'unread' })));
    expect(filesIn(join(parent, 'site'))).toEqual(expected);
  }
});

test('an entry whose path leads upwards stays inside', async () => {
  const archive = pack(writeFiles(files));
  execFileSync(sevenZip, ['rn', archive, 'Posts.xml', '../../../Posts.xml']);
  const parent = await importArchive(archive);
  expect(readdirSync(parent)).toEqual(['site']);
  expect(readdirSync(join(parent, 'site'))).toEqual(['content']);
});

test.skipIf(process.platform === 'win32')('an entry that is a link is not followed', async () => {
  const folder = temporaryFolder();
  symlinkSync(join(writeFiles(files), 'Posts.xml'), join(folder, 'Posts.xml'));
  await expect(importArchive(pack(folder))).rejects.toThrow('is not a plain file');
});

test('an archive of two dumps is refused rather than mixed', async () => {
  const folder = writeFiles({ 'a/Posts.xml': '<posts/>', 'b/Posts.xml': '<posts/>' });
  await expect(importArchive(pack(folder))).rejects.toThrow('more than one dump');
});

test('a cut-off or locked archive is named', async () => {
  const [cut, locked] = [pack(writeFiles(files)), pack(writeFiles(files), ['-psample'])];
  truncateSync(cut, statSync(cut).size - 40);
  for (const archive of [cut, locked]) {
    await expect(importArchive(archive)).rejects.toThrow('tea dump.7z:1: this cannot be unpacked');
  }
});

test('a fault within an archive is named by the archive and the table', async () => {
  const archive = pack(writeFiles({ 'Posts.xml': '<posts>' }));
  await expect(importArchive(archive)).rejects.toThrow(`${join(archive, 'Posts.xml')}:1:`);
});

describe.skipIf(process.platform === 'win32')('the 7-Zip that unpacks', () => {
  afterEach(() => vi.unstubAllEnvs());

  /** A folder of programs that leave a mark beside themselves, and then unpack. */
  function install(...names: string[]) {
    const script = `#!/bin/sh\n: > "$0.ran"\nexec "${sevenZip}" "$@"\n`;
    const folder = writeFiles(Object.fromEntries(names.map((name) => [name, script])));
    for (const name of names) chmodSync(join(folder, name), 0o755);
    return folder;
  }

  test.each(['7zz', '7z', '7za'])('is %s, where that is on the PATH', async (name) => {
    const folder = install(name);
    vi.stubEnv('PATH', folder);
    const parent = await importArchive(pack(writeFiles(files)));
    expect(existsSync(join(folder, `${name}.ran`))).toBe(true);
    expect(readdirSync(join(parent, 'site'))).toEqual(['content']);
  });

  test('is 7zz before the others, wherever it stands', () => {
    const folders = [install('7z', '7za'), install('7zz')];
    vi.stubEnv('PATH', folders.join(delimiter));
    expect(runnable7zip(temporaryFolder())).toBe(join(folders[1], '7zz'));
  });

  test("is the package's, where the PATH has none that runs or only by a relative entry", () => {
    const scratch = temporaryFolder();
    const unusable = writeFiles({ '7zz/readme': '', '7z': '' });
    vi.stubEnv('PATH', [unusable, relative('.', install('7za')), ''].join(delimiter));
    expect(runnable7zip(scratch)).toBe(packaged7zip(scratch));
  });
});
