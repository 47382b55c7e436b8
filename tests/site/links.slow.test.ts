import { describe, expect, test } from 'vitest';
import { communities } from '../support/communities.ts';
import { deadLinks } from '../support/dead-links.ts';

for (const { name, missing, built } of communities) {
  describe.skipIf(missing)(name, () => {
    test.each(['/', '/some/path/'])('no link or fragment is dead below %s', (base) => {
      const { faults, pages } = deadLinks(built(base), base);
      expect(faults).toEqual([]);
      expect(pages).toBeGreaterThan(100);
    });
  });
}
