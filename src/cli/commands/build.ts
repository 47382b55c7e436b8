import { join, resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { outFolderFault, realPath } from '../../build/output/out-folder.ts';
import { baseOption, siteArgument, siteFolder } from '../arguments.ts';
import { PhaseClock, seconds } from '../phases.ts';
import { note, printProblems } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

interface Flags {
  readonly out?: string;
  readonly base?: string;
  readonly siteUrl?: string;
  readonly defaultSiteUrl?: string;
}

function parseSiteUrl(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? '')) return text;
  throw new InvalidArgumentError('Give a full address such as https://example.org.');
}

async function run(site: string, { out = join(site, 'dist'), ...address }: Flags): Promise<void> {
  const siteDir = realPath(siteFolder(site));
  const outDir = realPath(resolve(out));
  const fault = outFolderFault(outDir, siteDir);
  if (fault) throw new UsageError(`${out} ${fault}. Give --out a new or empty folder.`);

  const { buildSite } = await import('../../build/build.ts');
  const clock = new PhaseClock();
  const { files, written } = await buildSite({
    ...address,
    siteDir,
    outDir,
    phase: clock.run,
    onWarnings: printProblems,
    onWait: (lock) => {
      note(`Waiting for another build. If none is running, delete ${lock}`);
    },
  });
  note(
    `Built ${out} in ${seconds(performance.now())}: ${files} files, ${written} of them changed.`,
  );
  if (clock.times.length > 0) note(clock.times.join(', '));
}

export function register(program: Command): void {
  program
    .command('build')
    .description('build the pages and the search index')
    .addArgument(siteArgument())
    .option('--out <dir>', 'where the site goes (default: <site>/dist)')
    .addOption(baseOption())
    .option('--site-url <url>', 'the published address, for the sitemap and feeds', parseSiteUrl)
    .option('--default-site-url <url>', 'the same, but only if site.yaml has no url', parseSiteUrl)
    .addHelpText(
      'after',
      `
Examples:
  responsa build
  responsa build my-site --out /srv/qa --base /qa/ --site-url https://example.org`,
    )
    .action(run);
}
