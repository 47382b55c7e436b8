// What `build` and `merge` have in common.
import { join, resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { outFolderFault } from '../build/output/out-folder.ts';
import type { BuildRequest } from '../build/request.ts';
import { realPath } from '../loader/folder/real-path.ts';
import { UsageError } from '../model/usage-error.ts';
import { baseOption, siteFolder } from './options/arguments.ts';
import { note, printProblems } from './terminal/messages.ts';
import { PhaseClock, seconds } from './terminal/phases.ts';

export interface BuildFlags extends Pick<
  BuildRequest,
  'base' | 'siteUrl' | 'defaultSiteUrl' | 'workers'
> {
  readonly out?: string;
}

function parseSiteUrl(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? '')) return text;
  throw new InvalidArgumentError('Give a full address such as https://example.org.');
}

function parseWorkers(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 99.');
}

export function withBuildOptions(command: Command): Command {
  return command
    .option('--out <dir>', 'where the site goes (default: <site>/dist)')
    .addOption(baseOption())
    .option('--site-url <url>', 'the published address, for the sitemap and feeds', parseSiteUrl)
    .option('--default-site-url <url>', 'the same, but only if site.yaml has no url', parseSiteUrl)
    .option('--workers <n>', 'how many cores to use (default: all, up to 8)', parseWorkers);
}

export async function runBuild(
  site: string,
  { out = join(site, 'dist'), ...flags }: BuildFlags & Pick<BuildRequest, 'share' | 'shareFolders'>,
): Promise<void> {
  const siteDir = realPath(siteFolder(site));
  const outDir = realPath(resolve(out));
  const fault = outFolderFault(
    outDir,
    siteDir,
    flags.shareFolders?.map((folder) => realPath(resolve(folder))),
  );
  if (fault) throw new UsageError(`${out} ${fault}. Give --out a new or empty folder.`);

  const { buildSite } = await import('../build/build.ts');
  const clock = new PhaseClock();
  const { files, written, sizeWarning } = await buildSite({
    ...flags,
    siteDir,
    outDir,
    phase: clock.run,
    onWarnings: printProblems,
    onWait: (lock) => {
      note(`Waiting for another build. If none is running, delete ${lock}`);
    },
  });
  if (sizeWarning) note(sizeWarning);
  const what = flags.share ? `share ${flags.share.number}/${flags.share.count} in ${out}` : out;
  note(
    `Built ${what} in ${seconds(performance.now())}: ${files} files, ${written} of them changed.`,
  );
  note(clock.times.join(', '));
}
