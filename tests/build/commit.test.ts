import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Store } from '../../src/build/cache/store.ts';
import { storedGroups } from '../../src/build/output/file-group.ts';
import { FileWriter } from '../../src/build/output/file-writer.ts';
import { NextOutput } from '../../src/build/output/next-output.ts';
import { filesOf } from '../support/output.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';
import { start } from '../../src/build/output/check-jobs.ts';

function publisher() {
  const outDir = join(temporaryFolder(), 'dist');
  const file = join(temporaryFolder(), 'store');
  const publish = (groups: Record<string, Record<string, string>>) => {
    const last = start()({ outDir, file, isShare: false });
    const store = Store.open(file);
    const output = new NextOutput(outDir, store, last);
    const writer = new FileWriter(output.folder);
    for (const [name, texts] of Object.entries(groups)) {
      const key = JSON.stringify(texts);
      const earlier = output.claim(name, key);
      if (!earlier) continue;
      const files = Object.entries(texts).map(([path, text]) =>
        writer.write(
          path,
          text,
          earlier.find((file) => file[0] === path),
        ),
      );
      output.add(name, { key, files }, earlier);
    }
    const published = output.publish('/');
    store.close();
    return published;
  };
  return { outDir, file, publish };
}

/** 4,400 files, of which the first `changed` are new. */
function many(changed: number) {
  const entries = Array.from({ length: 4400 }, (_, n) => [
    n,
    { [`${n}.txt`]: n < changed ? 'new' : 'old' },
  ]);
  return Object.fromEntries(entries);
}

test.each([
  [1050, 'moves them in', true],
  [1150, 'exchanges the folder', false],
])('a build that changes %i of 4,400 files %s', (changed, _, isSameFolder) => {
  const { outDir, publish } = publisher();
  publish(many(0));
  const folder = statSync(outDir).ino;
  publish(many(changed));
  expect(statSync(outDir).ino === folder).toBe(isSameFolder);
  const texts = [changed - 1, changed].map((n) => readFileSync(join(outDir, `${n}.txt`), 'utf8'));
  expect(texts).toEqual(['new', 'old']);
  expect(filesOf(outDir)).toHaveLength(4401);
});

test('a file that moves to another group stays, and one that no group has any more goes', () => {
  const { outDir, publish } = publisher();
  publish({ a: { same: '1', moved: '2', 'in/dropped': '3' }, b: {}, c: { gone: '4' } });
  const { written } = publish({ b: { moved: '2' }, a: { same: '1' } });
  expect(filesOf(outDir)).toEqual(['.responsa-build.json', 'moved', 'same']);
  expect(written).toBe(2);
});

test('no path leads out of the output', () => {
  expect(() => publisher().publish({ a: { 'posts/../../x': '' } })).toThrow('outside the output');
});

test('a cache that names a file outside the output is not believed', () => {
  const { outDir, file, publish } = publisher();
  publish({ a: { a: '1' } });
  writeFiles({ mine: 'Mine.' }, dirname(outDir));
  const store = Store.open(file);
  store.table(storedGroups).set('b', { key: '', files: [['../mine', '', 5, 0]] });
  store.commit();
  store.close();
  publish({ a: { a: '1' } });
  expect(readFileSync(join(outDir, '../mine'), 'utf8')).toBe('Mine.');
});
