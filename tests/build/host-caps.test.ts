import { expect, test } from 'vitest';
import { hostCapWarning } from '../../src/build/host-caps.ts';

test('a site at the caps gets no warning', () => {
  expect(hostCapWarning({ files: 20_000, bytes: 1e9 })).toBeNull();
});

test('a warning names each cap that is passed, and the setting', () => {
  expect(hostCapWarning({ files: 20_001, bytes: 1e9 + 1 })).toBe(
    "The site has 20,001 files and 1,001 MB, which is over the cap of Cloudflare Pages' free plan (20,000 files), GitHub Pages (1,000 MB) and GitLab Pages (1,000 MB). To publish it there, set `compact: true` in site.yaml, which writes fewer and smaller files.",
  );
});

test('a compact site is not told to become one', () => {
  expect(hostCapWarning({ files: 200_001, bytes: 1 }, true)).toMatch(
    /paid plans \(100,000 files\) and GitLab Pages \(200,000 files\)\. `compact: true` is set already/,
  );
});
