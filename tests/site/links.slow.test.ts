import { describe, expect, test } from 'vitest';
import { communities } from '../support/communities.ts';
import { deadLinks } from '../support/dead-links.ts';
import { build } from '../support/sites.ts';

for (const { name, missing, make } of communities) {
  describe.skipIf(missing)(name, () => {
    let site: string | undefined;
    test.each(['/', '/some/path/'])('no link or fragment is dead below %s', (base) => {
      site ??= make();
      const { faults, pages } = deadLinks(build(site, ['--base', base]), base);
      expect(faults).toEqual([]);
      expect(pages).toBeGreaterThan(100);
    });
  });
}
