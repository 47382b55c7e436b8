import { expect, test } from 'vitest';
import { differing, importDump } from '../../bench/fidelity/measure.ts';
import { dumpFolder, dumpNames } from '../support/sites.ts';

for (const name of dumpNames) {
  const folder = dumpFolder(name);
  test.skipIf(!folder)(`at least 97% of the posts of ${name} read as they did`, async () => {
    const dump = await importDump(folder);
    expect(dump.posts.length).toBeGreaterThan(1000);
    expect((await differing(dump, dump.responsa)).length / dump.posts.length).toBeLessThanOrEqual(
      0.03,
    );
  });
}
