import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const folder = join(import.meta.dirname, '../../src/calendar');

function importsOf(file: string) {
  const found = readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)'/g);
  return [...found].map(([, path]) => join(dirname(file), path));
}

test("the library's files import each other in no circle, not even for types", () => {
  const left = new Map(globSync(`${folder}/**/*.ts`).map((file) => [file, importsOf(file)]));
  expect(left.size).toBeGreaterThan(30);
  // Files that import none of those left are taken away, until only circles and their users remain.
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const [file, imports] of left) if (!imports.some((to) => left.has(to))) left.delete(file);
  }
  expect([...left.keys()].map((file) => relative(folder, file))).toEqual([]);
});
