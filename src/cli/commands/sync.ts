import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { SyncRequest } from '../../importers/source.ts';
import { sources } from '../../importers/sources.ts';
import { UsageError } from '../../model/usage-error.ts';
import { runImporter, sourceOptions } from '../importing.ts';
import { siteArgument, siteFolder } from '../options/arguments.ts';

async function run(site: string, flags: Omit<SyncRequest, 'site'>): Promise<void> {
  const { sourceOf } = await import('../../importers/sync/site-file.ts');
  const recorded = sourceOf(siteFolder(site));
  if (!recorded) {
    throw new UsageError(
      `${site} has no source in content/site.yaml. Name a site that "responsa import" made.`,
    );
  }
  const row = sources.find(({ name }) => name === recorded.source);
  if (!row) {
    const known = sources.map(({ name }) => name).join(', ');
    throw new UsageError(
      `content/site.yaml names the source "${recorded.source}". Write one of ${known}.`,
    );
  }
  if (flags.dump !== undefined && !existsSync(flags.dump)) {
    throw new UsageError(`${flags.dump} does not exist. Name the newer dump's file or folder.`);
  }
  await runImporter(
    site,
    async (observer) => (await row.load()).syncSite({ ...flags, ...observer, site }, recorded),
    (report) => [report.changes(), ...report.notes].join('\n'),
  );
}

const examples = `
Examples:
  responsa sync site
  responsa sync site --full
  responsa sync beer --dump beer.stackexchange.com.7z`;

export function register(program: Command): void {
  const command = program
    .command('sync')
    .description('bring an imported site in step with its origin')
    .addArgument(siteArgument())
    .option('--full', 'ask for every thread, to find the edits and removals that no listing shows')
    .option('--dump <file>', 'a newer Stack Exchange dump, or folder of saved topics')
    .addHelpText('after', examples)
    .action(run);
  for (const option of sourceOptions.network()) command.addOption(option);
}
