import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../model/usage-error.ts';
import { ContentWriter } from '../content-writer.ts';
import { importLanguage } from '../language.ts';
import { ImportReport } from '../report.ts';
import type { ImportRequest, SyncRequest } from '../source.ts';
import { type ImportFolders, staged, withScratch } from '../staging.ts';
import type { SiteSource } from '../sync/site-file.ts';
import { Authors } from './convert/authors.ts';
import { convertedFromHtml } from './convert/post-text.ts';
import { languageOf } from './convert/site-settings.ts';
import { writeContent } from './convert/write-content.ts';
import { unpack } from './dump/archive.ts';
import { Dump } from './dump/dump.ts';
import type { MathEvidence } from './dump/math-evidence.ts';
import { readDump } from './dump/read-dump.ts';
import { checkSuccessor } from './dump/successor.ts';
import { findTables, tableNames, tables, type Table } from './dump/tables.ts';

function warnOfGaps(source: string, found: ReadonlyMap<Table, string>, report: ImportReport): void {
  for (const table of tableNames.filter((name) => !found.has(name))) {
    report.warn({ file: source, line: 1 }, `${table}.xml is missing, so ${tables[table]}.`);
  }
  const [file, converted] = [found.get('PostHistory'), report.written.get(convertedFromHtml)];
  if (file === undefined || converted === undefined) return;
  report.warn(
    { file, line: 1 },
    `the Markdown of ${converted} of the posts is missing, so it is converted from their HTML.`,
  );
}

function noteMath({ delimiter, postsWithTex }: MathEvidence, report: ImportReport): void {
  if (delimiter === null) return;
  report.notes.push(
    `Math is switched on, between ${delimiter} signs: ${postsWithTex.toLocaleString('en')} of the posts hold TeX. To show it as typed, remove "math: true" from content/site.yaml.`,
  );
}

/** Reads the whole dump, and only then makes `content` follow it. */
async function applyDump(
  request: ImportRequest & Pick<SyncRequest, 'full'>,
  { content, scratch }: ImportFolders,
): Promise<ImportReport> {
  const { source, origin, full = false } = request;
  const folder = statSync(source).isDirectory() ? source : await unpack(source, scratch);
  const files = findTables(folder, source);
  const found = new Map(files.map(({ table, shownAs }) => [table, shownAs]));
  const report = new ImportReport(request);
  const writer = new ContentWriter(content, report);
  const dump = new Dump(scratch);
  try {
    await readDump(files, dump, report);
    checkSuccessor({ source, tables: [...found.keys()], dump, full }, writer);
    const postsFile = found.get('Posts') ?? join(source, 'Posts.xml');
    if (!existsSync(join(content, 'site.yaml'))) noteMath(dump.math, report);
    const authors = new Authors(dump.userNames);
    const language = importLanguage(content, request.language, languageOf(origin));
    await writeContent(postsFile, { dump, authors, writer, report, origin, ...language });
    writer.removeUnwritten();
  } finally {
    dump.close();
    writer.close();
  }
  warnOfGaps(source, found, report);
  return report;
}

/** Turns a Stack Exchange data dump into the `content/` of a site that has none. */
export async function importStackExchange(request: ImportRequest): Promise<ImportReport> {
  if (!existsSync(request.source)) {
    throw new UsageError(`${request.source} does not exist. Name a dump's .7z file or its folder.`);
  }
  return staged(request.site, (stage) => applyDump(request, stage));
}

export { importStackExchange as importSite };

export async function syncSite(
  request: SyncRequest,
  { origin }: SiteSource,
): Promise<ImportReport> {
  const { site, dump } = request;
  if (dump === undefined) {
    throw new UsageError(`${site} is made from a dump. Name a newer one with --dump <file>.`);
  }
  const content = join(site, 'content');
  return withScratch(site, (scratch) =>
    applyDump({ ...request, source: dump, origin }, { content, scratch }),
  );
}
