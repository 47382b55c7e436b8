// Whole builds beside stock Astro and Hugo. `npm run bench -- build 1 10` picks the sizes,
// `--peers-up-to 10` leaves the peers out of larger ones, and `--rounds 1` is quicker and rougher.
import { cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scratchFolder } from '../src/build/scratch.ts';
import { gitAgainstSnapshots } from './build/git-history.ts';
import { type Figures, runSize } from './build/one-size.ts';
import { astro, hasHugo, hugo, type Peer } from './build/peers.ts';
import { rows } from './build/round.ts';
import { median } from './median.ts';

const beer = resolve(process.env.RESPONSA_DUMPS ?? '../shared/dumps', 'beer');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'peers-up-to': { type: 'string', default: 'Infinity' }, rounds: { type: 'string' } },
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [1, 10, 50];
const installedPeers = hasHugo ? [astro, hugo] : [astro];
const scratch = scratchFolder();

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}, ${memory} GiB, Node ${process.version}`,
);

const figures = new Map<number, Figures>();
for (const copies of sizes) {
  const peers = copies <= Number(values['peers-up-to']) ? installedPeers : [];
  // A shared machine's speed drifts, so the sides take turns. A long run evens it out by itself.
  const rounds = Number(values.rounds ?? (copies <= 10 ? 3 : 1));
  const plan = { copies, rounds, peers };
  figures.set(copies, await runSize(beer, plan, join(scratch, String(copies))));
}
const history = await gitAgainstSnapshots(join(scratch, 'history'));
console.log(
  `\n2,000 posts: snapshots ${history.snapshots.toFixed(1)} s, git ${history.git.toFixed(1)} s`,
);

/** The median over a size's rounds; NaN where the size or the row was not run. */
function figure(copies: number, name: string, of: 'seconds' | 'megabytes' = 'seconds'): number {
  return median(figures.get(copies)?.rounds.flatMap((round) => round.get(name)?.[of] ?? []) ?? []);
}

const withPagefind = (peer: Peer): number =>
  figure(10, peer.name) + figure(10, rows.indexAfter(peer));
const [cold, stock] = [figure(10, rows.cold), withPagefind(astro)];
const peakOf = (name: string): number => figure(10, name, 'megabytes');
const ratios: [name: string, ratio: number, target: number][] = [
  ['cold / stock Astro + Pagefind', cold / stock, 1],
  ['cold / Hugo + Pagefind', cold / withPagefind(hugo), 1],
  ['one post edited / stock Astro + Pagefind', figure(10, rows.edited) / stock, 0.35],
  ['one post added / stock Astro + Pagefind', figure(10, rows.added) / stock, 0.35],
  ['nothing changed / cold', figure(10, rows.unchanged) / cold, 0.1],
  ['dev, save to page / cold', (figures.get(10)?.devSeconds ?? NaN) / cold, 0.03],
  ['cold / cold of beer once', cold / figure(1, rows.cold), 11],
  ["peak memory / stock Astro's", peakOf(rows.cold) / peakOf(astro.name), 1],
  ['cold at 50 times / cold', figure(50, rows.cold) / cold, 5.5],
  ['history from git / from snapshots', history.git / history.snapshots, 1.3],
];
console.log('\nRatios, at 10 times unless stated');
console.table(
  Object.fromEntries(
    ratios
      .filter(([, ratio]) => Number.isFinite(ratio))
      .map(([name, ratio, target]) => [
        name,
        { ratio: Number(ratio.toFixed(3)), target, met: ratio <= target },
      ]),
  ),
);
