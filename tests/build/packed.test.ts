import { expect, test } from 'vitest';
import { pack, packQuickly, unpack } from '../../src/build/cache/packed.ts';

const values = [[], '(', { text: 'é – 𝔘 \ud800' }, { text: 'Many words. '.repeat(50_000) }];

test.each([pack, packQuickly])('a value of any size comes back from %o', (packer) => {
  const packings = values.map((value) => packer(value));
  expect(packings.map(({ packed }) => unpack(packed))).toEqual(values);
  expect(new Set(packings.map(({ hash }) => hash)).size).toBe(values.length);
  expect(packings.at(-1)?.packed.length).toBeLessThan(1000);
});
