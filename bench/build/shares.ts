import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../../src/build/folders.ts';
import { readIntoMemory, responsa, type Run } from './measure.ts';

const count = 4;

function checkEqual(single: string, merged: string): void {
  const paths = new Set([...filesIn(single), ...filesIn(merged)]);
  for (const path of paths) {
    const isEqual = readFileSync(join(single, path)).equals(readFileSync(join(merged, path)));
    if (!isEqual) throw new Error(`${path} differs between a single build and a merge.`);
  }
}

/** Builds each share from nothing and by itself, as on a machine of its own. The site must be built. */
export async function buildInShares(
  site: string,
  flags: readonly string[],
  folder: string,
): Promise<{ slowest: Run; merge: Run }> {
  const cache = join(site, '.responsa');
  mkdirSync(folder);
  renameSync(cache, join(folder, 'cache'));
  const outs = Array.from({ length: count }, (_, index) => join(folder, String(index + 1)));
  const runs: Run[] = [];
  for (const [index, out] of outs.entries()) {
    readIntoMemory(join(site, 'content'));
    runs.push(
      await responsa('build', site, '--shard', `${index + 1}/${count}`, '--out', out, ...flags),
    );
    rmSync(cache, { recursive: true });
  }
  const merged = join(folder, 'merged');
  for (const each of [join(site, 'content'), ...outs]) readIntoMemory(each);
  const merge = await responsa('merge', ...outs, '--site', site, '--out', merged, ...flags);
  checkEqual(join(site, 'dist'), merged);
  rmSync(cache, { recursive: true });
  renameSync(join(folder, 'cache'), cache);
  return { slowest: runs.reduce((a, b) => (b.seconds > a.seconds ? b : a)), merge };
}
