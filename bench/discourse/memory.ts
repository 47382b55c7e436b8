import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { savedTopics } from './fidelity.ts';

const launcher = resolve(import.meta.dirname, '../../bin/responsa.js');
const probe = `data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))`;

function cost(...args: string[]): { seconds: number; megabytes: number } {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', probe, launcher, ...args],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout) as NodeJS.ResourceUsage;
  return {
    seconds: Math.round((userCPUTime + systemCPUTime) / 1e5) / 10,
    megabytes: Math.round((maxRSS * 1024) / 1e6),
  };
}

/** Imports and syncs a forum that has each topic of `folder` so many times. */
export function measureImport(folder: string, copies: number): Record<string, number> {
  const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
  try {
    const [saved, site] = [join(scratch, 'saved'), join(scratch, 'site')];
    mkdirSync(saved);
    let posts = 0;
    for (const topic of savedTopics(folder)) {
      for (let copy = 0; copy < copies; copy++) {
        const id = topic.id + copy * 1_000_000;
        writeFileSync(join(saved, `${id}.json`), JSON.stringify({ ...topic, id }));
        posts += topic.post_stream.posts.length;
      }
    }
    const imported = cost(
      'import',
      'discourse',
      saved,
      site,
      '--origin',
      'https://forum.example.org',
    );
    return {
      posts,
      'import, CPU (s)': imported.seconds,
      'peak memory (MB)': imported.megabytes,
      'sync without a change, CPU (s)': cost('sync', site).seconds,
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
