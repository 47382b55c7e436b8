import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { packaged7zip, runnable7zip } from '../../../src/importers/stackexchange/dump/seven-zip.ts';
import { temporaryFolder, writeFiles } from '../../support/sites.ts';
import { files, importArchive, pack, testArchives } from './archives.ts';

const sevenZip = packaged7zip(temporaryFolder());

afterEach(() => vi.unstubAllEnvs());

describe('with no 7-Zip installed', () => {
  beforeEach(() => void vi.stubEnv('PATH', ''));
  testArchives(sevenZip);
});

describe.skipIf(process.platform === 'win32')('the 7-Zip that unpacks', () => {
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
    const parent = await importArchive(pack(sevenZip, writeFiles(files)));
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
