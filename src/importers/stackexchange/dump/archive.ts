import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { refusal } from '../../refusal.ts';
import { runnable7zip } from './seven-zip.ts';
import { tableNames } from './tables.ts';

const wanted = tableNames.map((table) => `${table}.xml`.toLowerCase());

/** Resolves to 7-Zip's complaint, if it has one. */
async function extract(archive: string, folder: string, scratch: string): Promise<string | null> {
  // `e` drops the folders of each entry's path, so that none can lead outside, and `-aou` renames
  // rather than overwrites, so that none is written through a link. `-p` keeps it from asking.
  const flags = ['-y', '-bd', '-aou', '-ssc-', '-p-', `-o${folder}`];
  const filters = wanted.map((name) => `-ir!${name}`);
  const child = spawn(runnable7zip(scratch), ['e', ...flags, ...filters, '--', resolve(archive)], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const stop = (): void => void child.kill('SIGKILL');
  process.prependListener('exit', stop);
  try {
    const [complaint] = await Promise.all([text(child.stderr), once(child, 'close')]);
    return child.exitCode === 0 ? null : (complaint.trim().split('\n').at(-1) ?? '').trim();
  } finally {
    process.off('exit', stop);
  }
}

/** Unpacks a dump's tables, and nothing else, into a new folder within `scratch`. */
export async function unpack(archive: string, scratch: string): Promise<string> {
  const folder = join(scratch, 'dump');
  const refuse = (cause: string): Error =>
    refusal(archive, 1, `${cause}. Download the dump again, or unpack it and name its folder.`);
  mkdirSync(folder);
  const complaint = await extract(archive, folder, scratch).catch(String);
  if (complaint !== null) throw refuse(`this cannot be unpacked as a .7z archive (${complaint})`);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (!entry.isFile()) throw refuse(`${entry.name} in this archive is not a plain file`);
    if (!wanted.includes(entry.name.toLowerCase())) throw refuse('this holds more than one dump');
  }
  return folder;
}
