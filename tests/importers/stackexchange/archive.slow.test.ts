import { describe, expect, test } from 'vitest';
import { runnable7zip } from '../../../src/importers/stackexchange/dump/seven-zip.ts';
import { installed7zip } from '../../support/programs.ts';
import { temporaryFolder } from '../../support/sites.ts';
import { testArchives } from './archives.ts';

const sevenZip = installed7zip();

describe.skipIf(!sevenZip)("with the machine's own 7-Zip", () => {
  test('that is the one that unpacks', () => {
    expect(runnable7zip(temporaryFolder())).toBe(sevenZip);
  });

  testArchives(sevenZip);
});
