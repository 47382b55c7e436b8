import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { buildSite } from '../../src/build/build.ts';
import { Workers } from '../../src/build/workers/workers.ts';
import { snapshotOf } from '../support/output.ts';
import { build, temporaryFolder, userEnvironment } from '../support/sites.ts';
import { linkedSite } from './linked-site.ts';

// A site that is really large would take minutes.
vi.mock(import('../../src/build/heap.ts'), async (original) => ({
  ...(await original()),
  manyThreads: 1,
}));

test('a site that counts as large, where workers do all long work, gets the same files', async () => {
  vi.stubEnv('RESPONSA_CACHE_DIR', userEnvironment().RESPONSA_CACHE_DIR);
  const spare = vi.spyOn(Workers.prototype, 'expectLargeSite');
  // This process keeps the lock of a site that it has built, so the command gets a twin.
  const [siteDir, twin] = [linkedSite(), linkedSite()];
  const outDir = join(temporaryFolder(), 'out');
  for (const workers of [2, 1]) {
    const phase = async (_, work) => work(() => undefined);
    await buildSite({ siteDir, outDir, workers, phase, onWarnings: vi.fn(), onWait: vi.fn() });
    expect(snapshotOf(outDir)).toEqual(snapshotOf(build(twin)));
    for (const site of [siteDir, twin]) {
      appendFileSync(join(site, 'content/posts/headed.md'), '\n\nThree.');
    }
  }
  expect(spare).toHaveBeenCalledTimes(2);
});
