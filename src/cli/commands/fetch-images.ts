import type { Command } from 'commander';
import { manifest } from '../../build/code-version.ts';
import type { UploadHost } from '../../images/fetch-images.ts';
import type { Problem } from '../../model/problem.ts';
import { UsageError } from '../../model/usage-error.ts';
import { siteArgument, siteFolder } from '../options/arguments.ts';
import { upTo } from '../options/numbers.ts';
import { note, printProblems } from '../terminal/messages.ts';
import { startProgress } from '../terminal/progress.ts';

interface Flags {
  readonly allowHost?: readonly string[];
  readonly maxSize: number;
  readonly timeout: number;
  readonly rate?: number;
  readonly strict?: boolean;
}

const pace = { concurrency: 2, gapMilliseconds: 150, longestPauseSeconds: 300 };

const headers = {
  'user-agent': `Responsa/${manifest.version} (fetch-images)`,
  // Some hosts send a page around the image to whoever would accept one.
  accept: 'image/*',
};

async function uploadHostOf(siteDir: string, rate?: number): Promise<UploadHost | undefined> {
  const { sourceOf } = await import('../../importers/sync/site-file.ts');
  const source = sourceOf(siteDir);
  if (source?.source !== 'discourse') return undefined;
  const { uploadHost } = await import('../../importers/discourse/uploads.ts');
  return uploadHost(source, rate);
}

async function run(
  site: string,
  { allowHost = [], maxSize, timeout, rate, strict }: Flags,
): Promise<void> {
  const siteDir = siteFolder(site);
  const { AddressGuard, parseAllowedHost } = await import('../../http/address-guard.ts');
  const allowed = allowHost.map((text) => {
    const host = parseAllowedHost(text);
    if (host) return host;
    throw new UsageError(
      `--allow-host ${text} names no host. Write it as wiki.lan or 10.0.0.5:8080.`,
    );
  });
  const { readSoundSite } = await import('../../build/read-site.ts');
  const { FetchedImages, fetchedFolder } = await import('../../loader/fetched-images.ts');
  const { remoteImages } = await import('../../markdown/remote-images.ts');
  const { fetchImages } = await import('../../images/fetch-images.ts');

  const images = remoteImages(await readSoundSite(siteDir));
  const uploadHost = await uploadHostOf(siteDir, rate);
  const copies = new FetchedImages(siteDir);
  const missing = images.filter(({ url }) => copies.pathOf(url) === undefined);
  const failures: Problem[] = [];
  const progress = startProgress('Images', missing.length);
  let done = 0;
  try {
    await fetchImages(missing, {
      siteDir,
      uploadHost,
      guard: new AddressGuard(allowed),
      headers,
      maxBytes: maxSize * 2 ** 20,
      timeoutSeconds: timeout,
      pace,
      backoffSeconds: 1,
      onDone(failure) {
        if (failure) failures.push(failure);
        progress.update(++done);
      },
    });
  } finally {
    progress.stop();
    printProblems(failures.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line));
  }

  const counts = `${done - failures.length} fetched, ${images.length - missing.length} already there`;
  note(`Remote images: ${counts}, ${failures.length} failed.`);
  if (failures.length > 0) note('Those that failed keep their links. Another run tries only them.');
  if (done > failures.length) {
    note(`The copies are in ${fetchedFolder}. Next: responsa build ${site}`);
  }
  if (strict && failures.length > 0) process.exitCode = 1;
}

const examples = `
Examples:
  responsa fetch-images my-site
  responsa fetch-images --allow-host wiki.lan:8080 --max-size 50`;

export function register(program: Command): void {
  program
    .command('fetch-images')
    .description("copy the remote images of posts, and a forum's uploads, into the site")
    .addArgument(siteArgument())
    .option(
      '--allow-host <host[:port]>',
      'a host to ask although its address is private; may be repeated',
      (host, hosts?: string[]) => [...(hosts ?? []), host],
    )
    .option('--max-size <MB>', 'the largest file to keep', upTo(100), 20)
    .option('--timeout <seconds>', 'the longest that one request may take', upTo(3600), 30)
    .option('--rate <n>', 'requests a minute, where a forum allows more or fewer', upTo(1_000_000))
    .option('--strict', 'fail if any image does')
    .addHelpText('after', examples)
    .action(run);
}
