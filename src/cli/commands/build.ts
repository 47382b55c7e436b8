import { type Command, InvalidArgumentError } from 'commander';
import type { Share } from '../../build/shares/portion.ts';
import { UsageError } from '../../model/usage-error.ts';
import { type BuildFlags, runBuild, withBuildOptions } from '../building.ts';
import { siteArgument } from '../options/arguments.ts';

interface Flags extends BuildFlags {
  readonly shard?: Share;
}

function parseShare(text: string): Share {
  const [number = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= count) return { number, count };
  throw new InvalidArgumentError(
    'Give a share and the number of shares, such as 2/8. The first is 1.',
  );
}

async function run(site: string, { shard: share, ...flags }: Flags): Promise<void> {
  if (share && flags.out === undefined) {
    throw new UsageError(
      'A share is no site, so it does not go into dist. Give --out a folder of its own.',
    );
  }
  await runBuild(site, { ...flags, share });
}

export function register(program: Command): void {
  withBuildOptions(program.command('build'))
    .description('build the pages and the search index')
    .addArgument(siteArgument())
    .option('--shard <n/count>', 'build one share of the threads, for "responsa merge"', parseShare)
    .addHelpText(
      'after',
      `
Examples:
  responsa build
  responsa build my-site --out /srv/qa --base /qa/ --site-url https://example.org
  responsa build my-site --shard 2/8 --out shares/2`,
    )
    .action(run);
}
