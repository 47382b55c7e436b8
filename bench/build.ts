// Whole builds beside stock Astro and Hugo. `npm run bench -- build 1 10` picks the sizes,
// `--peers-up-to 50` runs the peers on larger ones too, `--shares-at 10` picks the size that is also
// built in shares, and `--rounds 1` is quicker and rougher.
import { cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scratchFolder } from '../src/build/scratch.ts';
import { gitAgainstSnapshots } from './build/git-history.ts';
import { type Figures, runSize } from './build/one-size.ts';
import { astro, hasHugo, hugo, type Peer } from './build/peers.ts';
import { rows } from './build/round.ts';
import { median } from './median.ts';
import { repository, responsa } from './build/measure.ts';

const beer = resolve(process.env.RESPONSA_DUMPS ?? '../shared/dumps', 'beer');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'peers-up-to': { type: 'string', default: '10' },
    'shares-at': { type: 'string', default: '50' },
    rounds: { type: 'string' },
  },
});
const sizes = positionals.length > 0 ? positionals.map(Number) : [1, 10, 50, 200];
const installedPeers = hasHugo ? [astro, hugo] : [astro];
const scratch = scratchFolder();

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}, ${memory} GiB, Node ${process.version}`,
);

// The bundle is made once for all sites, and not in a measured build.
await responsa(
  'build',
  repository,
  '--out',
  join(scratch, 'demo'),
  '--site-url',
  'https://example.org',
);

const figures = new Map<number, Figures>();
for (const copies of sizes) {
  const peers = copies <= Number(values['peers-up-to']) ? installedPeers : [];
  // A shared machine's speed drifts, so the sides take turns. A long run evens it out by itself.
  const rounds = Number(values.rounds ?? (copies <= 10 ? 3 : 1));
  const plan = { copies, rounds, peers, shares: copies === Number(values['shares-at']) };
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

const withPagefind = (peer: Peer, copies = 10): number =>
  figure(copies, peer.name) + figure(copies, rows.indexAfter(peer));
const [cold, stock] = [figure(10, rows.cold), withPagefind(astro)];
const peakOf = (copies: number, name = rows.cold): number => figure(copies, name, 'megabytes');
const inShares = figure(50, rows.share) + figure(50, rows.merge);
const ratios: [name: string, ratio: number, target: number][] = [
  ['cold / stock Astro + Pagefind', cold / stock, 0.6],
  ['cold / Hugo + Pagefind', cold / withPagefind(hugo), 1.75],
  ['cold / stock Astro + Pagefind, at 1 time', figure(1, rows.cold) / withPagefind(astro, 1), 0.7],
  ['one post edited / stock Astro + Pagefind', figure(10, rows.edited) / stock, 0.1],
  ['one post added / stock Astro + Pagefind', figure(10, rows.added) / stock, 0.35],
  ['one post edited, 50 times / 10 times', figure(50, rows.edited) / figure(10, rows.edited), 2.5],
  ['one post added, 50 times / 10 times', figure(50, rows.added) / figure(10, rows.added), 2.5],
  ['nothing changed / cold', figure(10, rows.unchanged) / cold, 0.1],
  ['dev, save to page / cold', (figures.get(10)?.devSeconds ?? NaN) / cold, 0.03],
  ['cold / cold of beer once', cold / figure(1, rows.cold), 11],
  ["peak memory / stock Astro's", peakOf(10) / peakOf(10, astro.name), 1],
  ['cold, 50 times / 10 times', figure(50, rows.cold) / cold, 5.5],
  ['cold, 200 times / 50 times', figure(200, rows.cold) / figure(50, rows.cold), 4.4],
  ['peak memory at 50 times, in GB', peakOf(50) / 1000, 1.5],
  ['peak memory at 200 times, in GB', peakOf(200) / 1000, 3],
  ['slowest of 4 shares + merge / cold, at 50 times', inShares / figure(50, rows.cold), 0.45],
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
