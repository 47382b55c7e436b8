import { join } from 'node:path';
import { loadCommunity } from '../../src/loader/index.ts';
import { median } from '../median.ts';
import { writeScaledDump } from '../scaled-dump.ts';
import { saveToPage } from './dev.ts';
import { responsa } from './measure.ts';
import type { Peer } from './peers.ts';
import { type Result, type Round, rows, runRound } from './round.ts';

export interface Figures {
  readonly rounds: readonly Round[];
  readonly devSeconds: number;
}

export interface Plan {
  readonly copies: number;
  readonly rounds: number;
  readonly peers: readonly Peer[];
  readonly shares: boolean;
}

/** `dev` and the peers hold a whole site in memory, so a larger one is only built. */
const mostCopiesInMemory = 10;

function row(results: readonly Result[]): Record<string, number | string> {
  const seconds = results.map((result) => result.seconds);
  const output = results[0]?.output;
  return {
    'time (s)': Number(median(seconds).toFixed(1)),
    'each round': seconds.map((each) => each.toFixed(1)).join(' '),
    'peak memory (MB)': Math.round(median(results.map(({ megabytes }) => megabytes))),
    ...(output && { files: output.files, 'output (MB)': Math.round(output.megabytes) }),
  };
}

function print({ rounds, devSeconds }: Figures): void {
  const resultsOf = (name: string): Result[] => rounds.flatMap((round) => round.get(name) ?? []);
  const names = new Set(rounds.flatMap((round) => [...round.keys()]));
  console.table({
    ...Object.fromEntries(Array.from(names, (name) => [name, row(resultsOf(name))])),
    ...(devSeconds > 0 && {
      'Responsa, dev: save to page': { 'time (s)': Number(devSeconds.toFixed(2)) },
    }),
  });
  for (const name of [rows.cold, rows.edited, rows.share, rows.merge]) {
    for (const { log } of resultsOf(name)) {
      console.log(`${name}: ${log.trim().split('\n').at(-1) ?? ''}`);
    }
  }
}

/** Runs every side on `copies` of a dump, and prints their figures. */
export async function runSize(dump: string, plan: Plan, folder: string): Promise<Figures> {
  const site = join(folder, 'site');
  const importCopies = async (copies: number, to: string): Promise<void> => {
    await writeScaledDump(dump, copies, `${to}-dump`);
    await responsa('import', 'stackexchange', `${to}-dump`, to);
  };
  await importCopies(plan.copies, site);
  const fitsMemory = plan.copies <= mostCopiesInMemory;
  // Every size has the posts of the first copy.
  const loaded = fitsMemory || plan.peers.length > 0 ? site : join(folder, 'first-copy');
  if (loaded !== site) await importCopies(1, loaded);
  const posts = [...(await loadCommunity(loaded)).community.posts.values()];
  const answer = posts.slice(posts.length >> 1).find(({ type }) => type === 'answer');
  if (!answer) throw new Error(`${dump} has no answer to edit.`);

  const subject = { site, posts, answer, peers: plan.peers, shares: plan.shares };
  const rounds: Round[] = [];
  for (let number = 1; number <= plan.rounds; number++) {
    rounds.push(await runRound(subject, join(folder, `round-${number}`), number));
  }
  const figures = { rounds, devSeconds: fitsMemory ? await saveToPage(site, answer) : NaN };
  console.log(
    `\nbeer × ${plan.copies}: ${posts.length * (loaded === site ? 1 : plan.copies)} posts`,
  );
  print(figures);
  return figures;
}
