import type { Command } from 'commander';
import { type BuildFlags, runBuild, withBuildOptions } from '../building.ts';

interface Flags extends BuildFlags {
  readonly site: string;
}

export function register(program: Command): void {
  withBuildOptions(program.command('merge'))
    .description('join the shares of a build into the site')
    .argument('<dir...>', 'the folders that "build --shard" wrote')
    .option('--site <site>', 'the folder that holds content/', '.')
    .addHelpText('after', '\nExample:\n  responsa merge shares/* --site my-site --out dist')
    .action((shareFolders: string[], { site, ...flags }: Flags) =>
      runBuild(site, { ...flags, shareFolders }),
    );
}
