import { expect, test } from 'vitest';
import { faultsOf, importDump } from '../../bench/fidelity/measure.ts';
import { dumpFolder } from '../support/sites.ts';

const delimiters = {
  beer: null,
  'raspberrypi-meta': null,
  iota: '$',
  economics: '$',
  quantumcomputing: '$',
};

for (const [name, delimiter] of Object.entries(delimiters)) {
  const folder = dumpFolder(name);
  test.skipIf(!folder)(
    `99.5% of the posts of ${name} read as they did, without raw TeX`,
    async () => {
      const dump = await importDump(folder);
      const { differing, rawTex } = await faultsOf(dump, dump.responsa);
      expect(dump.community.settings.mathDelimiter).toBe(delimiter);
      expect(dump.posts.length).toBeGreaterThan(400);
      expect(differing.length / dump.posts.length).toBeLessThanOrEqual(0.005);
      expect(rawTex.length / dump.posts.length).toBeLessThanOrEqual(0.005);
    },
  );
}
