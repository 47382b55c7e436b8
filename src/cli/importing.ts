import { hash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { lock } from '../build/lock.ts';
import type { Observer, ImportReport } from '../importers/report.ts';
import { SourceFailure } from '../importers/source-failure.ts';
import type { ImportSource } from '../importers/source.ts';
import { upTo } from './options/numbers.ts';
import { note, printable, printProblems } from './terminal/messages.ts';
import { startProgress } from './terminal/progress.ts';

/** Takes a bare host name too. */
function webAddress(text: string): URL {
  const url = URL.parse(/^[a-z][\w+-]*:(?!\d)/i.test(text) ? text : `https://${text}`);
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new InvalidArgumentError('Give an address such as https://beer.stackexchange.com.');
}

const origin = (): Option =>
  new Option('--origin <url>', "the old site's address, for credit, links and redirects");

const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description}; may be repeated`).argParser(
    (value, values: string[] | undefined) => [...(values ?? []), value],
  );

const pace = (): Option[] => [
  new Option('--rate <n>', 'requests a minute, where the origin allows more or fewer').argParser(
    upTo(1_000_000),
  ),
  new Option(
    '--timeout <seconds>',
    'the longest that one request may take (default: 30)',
  ).argParser(upTo(3600)),
];

/** The options that a source's row can ask for. */
export const sourceOptions: Record<ImportSource['options'][number], () => Option[]> = {
  origin: () => [origin().argParser((text) => webAddress(text).origin)],
  originWithPath: () => [origin().argParser((text) => webAddress(text).href)],
  category: () => [repeatable('--category <name>', 'take only this category, even if restricted')],
  api: () => [new Option('--api <url>', 'the GraphQL endpoint of an Enterprise server')],
  pace,
  network: () => [
    ...pace(),
    repeatable('--allow-host <host[:port]>', 'a private host that the origin may redirect to'),
  ],
};

const observer: Observer = {
  startProgress,
  onNote: note,
  onWarning: (problem) => {
    printProblems([problem]);
  },
};

function fail(sentences: readonly string[]): void {
  for (const sentence of sentences) console.error(printable(sentence));
  process.exitCode = 1;
}

/** Runs an import or a sync, and says how it went. */
export async function runImporter(
  site: string,
  work: (observer: Observer) => Promise<ImportReport>,
  summarise: (report: ImportReport) => string,
): Promise<void> {
  // Two runs would interleave their records. The lock is elsewhere, as the site may not exist yet.
  await lock(join(tmpdir(), `responsa-sync-${hash('sha256', resolve(site))}`), () => {
    note(`Waiting for another import or sync of ${site}.`);
  });
  try {
    const report = await work(observer);
    note(summarise(report));
    if (report.failures.length === 0) return;
    const rest = `Threads not fetched: ${report.failures.length}. The same command tries them again.`;
    fail([...report.failures, rest]);
  } catch (error) {
    if (!(error instanceof SourceFailure)) throw error;
    fail([error.message]);
  }
}
