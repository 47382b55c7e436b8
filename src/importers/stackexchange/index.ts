import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ContentWriter } from '../content-writer.ts';
import { Report, type Observer } from '../report.ts';
import { staged } from '../staging.ts';
import { Authors } from './convert/authors.ts';
import { convertedFromHtml } from './convert/post-text.ts';
import { writeContent } from './convert/write-content.ts';
import { unpack } from './dump/archive.ts';
import { Dump } from './dump/dump.ts';
import type { MathEvidence } from './dump/math-evidence.ts';
import { readDump } from './dump/read-dump.ts';
import { findTables, tableNames, tables, type Table } from './dump/tables.ts';

export interface ImportOptions extends Observer {
  /** A dump's folder or archive. */
  readonly source: string;
  readonly site: string;
  /** The old site's address, without a final slash. */
  readonly origin?: string;
}

function warnOfGaps(source: string, found: ReadonlyMap<Table, string>, report: Report): void {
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

function noteMath({ delimiter, postsWithTex }: MathEvidence, report: Report): void {
  if (delimiter === null) return;
  report.notes.push(
    `Math is switched on, between ${delimiter} signs: ${postsWithTex.toLocaleString('en')} of the posts hold TeX. To show it as typed, remove "math: true" from content/site.yaml.`,
  );
}

/** Turns a Stack Exchange data dump into the `content/` of a site that has none. */
export function importStackExchange(options: ImportOptions): Promise<Report> {
  const { source, site, origin } = options;
  return staged(site, async ({ content, scratch }) => {
    const folder = statSync(source).isDirectory() ? source : await unpack(source, scratch);
    const files = findTables(folder, source);
    const found = new Map(files.map(({ table, shownAs }) => [table, shownAs]));
    const report = new Report(options);
    const dump = new Dump(scratch);
    try {
      await readDump(files, dump, report);
      const postsFile = found.get('Posts') ?? join(source, 'Posts.xml');
      noteMath(dump.math, report);
      await writeContent(postsFile, {
        dump,
        authors: new Authors(dump.userNames),
        writer: new ContentWriter(content),
        report,
        origin,
      });
    } finally {
      dump.close();
    }
    warnOfGaps(source, found, report);
    return report;
  });
}
