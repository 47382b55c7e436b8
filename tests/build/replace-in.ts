import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export function replaceIn(site: string, path: string, from: string | RegExp, to: string) {
  const text = readFileSync(join(site, path), 'utf8');
  expect(text).toMatch(from);
  writeFileSync(join(site, path), text.replace(from, to));
}
