import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesIn } from '../../src/build/folders.ts';

export const repository = resolve(import.meta.dirname, '../..');
export const launcher = join(repository, 'bin/responsa.js');

export interface Run {
  readonly seconds: number;
  /** The most that the process and its children held at once. Zero where there is no `/proc`. */
  readonly megabytes: number;
  readonly log: string;
}

function residentKilobytes(pid: string): number {
  try {
    const own = Number(
      /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0,
    );
    return readdirSync(`/proc/${pid}/task`)
      .flatMap(
        (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
      )
      .reduce((sum, child) => sum + residentKilobytes(child), own);
  } catch {
    return 0;
  }
}

/** Runs a command that must succeed. */
export async function measure(command: string, args: string[], cwd = repository): Promise<Run> {
  // Or the files that the last side wrote would go to disk in this side's time.
  spawnSync('sync');
  const start = performance.now();
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  let [log, peak] = ['', 0];
  child.stderr.on('data', (chunk) => (log += String(chunk)));
  const sampler = setInterval(
    () => (peak = Math.max(peak, residentKilobytes(String(child.pid)))),
    250,
  );
  try {
    await once(child, 'close');
  } finally {
    clearInterval(sampler);
  }
  if (child.exitCode !== 0) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${log.slice(-2000)}`);
  }
  return { seconds: (performance.now() - start) / 1000, megabytes: (peak * 1024) / 1e6, log };
}

export function responsa(...args: string[]): Promise<Run> {
  return measure(process.execPath, [launcher, ...args]);
}

/**
 * Has the system hold a folder's files, as it does after a checkout or a download. The peers' posts
 * are written just before their builds, and a machine may soon drop older ones.
 */
export function readIntoMemory(folder: string): void {
  for (const path of filesIn(folder)) readFileSync(join(folder, path));
}

export function sizeOf(folder: string): { files: number; megabytes: number } {
  const sizes = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => statSync(join(parentPath, name)).size);
  return { files: sizes.length, megabytes: sizes.reduce((sum, size) => sum + size, 0) / 1e6 };
}
