import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commit } from '../../src/build/output/commit.ts';
import { Stage } from '../../src/build/stage.ts';
import { temporaryFolder } from '../support/sites.ts';

const total = 4400;

/** Publishes `total` files, of which the first `changed` are new. */
function publish(outDir: string, changed: number, last?: Stage) {
  const stage = new Stage(outDir, last?.files ?? new Map());
  for (let n = 0; n < total; n++) stage.put(`${n}.txt`, n < changed ? 'new' : 'old');
  stage.seal('/');
  commit(stage, last ? [...last.files.keys()] : null);
  return stage;
}

test.each([
  [1050, 'moves them in', true],
  [1150, 'exchanges the folder', false],
])('a build that changes %i of 4,400 files %s', (changed, _, isSameFolder) => {
  const outDir = join(temporaryFolder(), 'dist');
  const first = publish(outDir, 0);
  const folder = statSync(outDir).ino;
  publish(outDir, changed, first);
  expect(statSync(outDir).ino === folder).toBe(isSameFolder);
  const texts = [changed - 1, changed].map((n) => readFileSync(join(outDir, `${n}.txt`), 'utf8'));
  expect(texts).toEqual(['new', 'old']);
});
