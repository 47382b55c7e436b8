// `npm run bench -- folders [notes] [rounds]`: cold builds of one history of articles, as a folder
// of notes and in Responsa's own layout. There are 2.5 commits for each note.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { responsa } from './build/measure.ts';
import { inventArticles, layouts, writeSite } from './folders/sites.ts';
import { median } from './median.ts';

const [notes = 20_000, rounds = 1] = process.argv.slice(2).map(Number);
const commits = Math.round(notes * 2.5);
const target = 1.3;
const sides = ['own', 'folders'] as const;

const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
try {
  const history = inventArticles(notes, commits);
  for (const side of sides) await writeSite(join(scratch, side), history, layouts[side]);
  const times = { own: [] as number[], folders: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (const side of sides) {
      const site = join(scratch, side);
      for (const made of ['.responsa', 'dist'])
        rmSync(join(site, made), { recursive: true, force: true });
      const { seconds, megabytes, log } = await responsa('build', site);
      times[side].push(seconds);
      console.log(`${side}, at most ${megabytes.toFixed(0)} MB: ${log.trim()}`);
    }
  }
  const [own, folders] = [median(times.own), median(times.folders)];
  const rounded = (figure: number): number => Number(figure.toFixed(2));
  console.table([
    {
      notes,
      commits,
      own: rounded(own),
      folders: rounded(folders),
      ratio: rounded(folders / own),
      target,
    },
  ]);
  if (folders > own * target) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
