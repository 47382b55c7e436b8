// `npm run bench -- folders [notes] [rounds]`: cold builds of one history of articles, as a folder
// of notes and in Responsa's own layout. There are 2.5 commits for each note.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { responsa } from './build/measure.ts';
import { inventArticles, writeFolders, writeOwnLayout } from './folders/sites.ts';
import { median } from './median.ts';

const [notes = 20_000, rounds = 1] = process.argv.slice(2).map(Number);
const commits = Math.round(notes * 2.5);
const target = 1.3;
const sides = ['own', 'folders'] as const;

interface Cost {
  readonly seconds: number;
  readonly processor: number;
}

/** What all finished child processes have used. Zero where there is no `/proc`. */
function processorSeconds(): number {
  const stat = existsSync('/proc/self/stat') ? readFileSync('/proc/self/stat', 'utf8') : '';
  const [user = 0, system = 0] = stat.replace(/.*\) /, '').split(' ').slice(13, 15).map(Number);
  return (user + system) / 100;
}

const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
try {
  const history = inventArticles(notes, commits);
  writeOwnLayout(join(scratch, 'own'), history);
  writeFolders(join(scratch, 'folders'), history);
  const costs = { own: [] as Cost[], folders: [] as Cost[] };
  for (let round = 0; round < rounds; round++) {
    for (const side of sides) {
      const site = join(scratch, side);
      for (const made of ['.responsa', 'dist']) {
        rmSync(join(site, made), { recursive: true, force: true });
      }
      const before = processorSeconds();
      const { seconds, megabytes, log } = await responsa('build', site);
      costs[side].push({ seconds, processor: processorSeconds() - before });
      console.log(`${side}, at most ${megabytes.toFixed(0)} MB: ${log.trim()}`);
    }
  }
  const rowOf = (measure: keyof Cost): Record<string, number> => {
    const [own = 0, folders = 0] = sides.map((side) =>
      median(costs[side].map((cost) => cost[measure])),
    );
    const rounded = (figure: number): number => Number(figure.toFixed(2));
    return { own: rounded(own), folders: rounded(folders), ratio: rounded(folders / own), target };
  };
  console.log(`${notes} notes with ${commits} commits, medians of ${rounds}:`);
  console.table({ seconds: rowOf('seconds'), 'processor seconds': rowOf('processor') });
} finally {
  rmSync(scratch, { recursive: true });
}
