import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Report } from '../../loader/report.ts';
import { type SiteData, siteSchema } from '../../loader/schemas/site.ts';
import { decodeText } from '../../loader/text/decode.ts';
import { hintsInSiteFile } from '../../loader/text/hints.ts';
import { YamlData } from '../../loader/yaml/read.ts';
import { ContentError, isError } from '../../model/problem.ts';

/** Where a site's content came from. */
export interface SiteSource {
  /** The name of a row of the table of sources. */
  readonly source: string;
  /** An address, or a path from the site's folder. */
  readonly from: string | undefined;
  readonly categories: readonly string[];
  readonly origin: string | undefined;
}

export interface SiteFile {
  readonly path: string;
  readonly text: string;
  readonly data: SiteData;
}

/** `site.yaml`, read as a build reads it. */
export function readSiteFile(content: string): SiteFile | undefined {
  const path = ['site.yaml', 'site.yml'].map((name) => join(content, name)).find(existsSync);
  if (path === undefined) return undefined;
  const report = new Report();
  const bytes = readFileSync(path);
  const { text, doubt } = decodeText(bytes, hintsInSiteFile(bytes));
  if (doubt) throw new ContentError([{ file: path, ...doubt }]);
  const { data } = new YamlData(text, { file: path, line: 1 }, siteSchema, report);
  const errors = report.problems.filter(isError);
  if (errors.length > 0) throw new ContentError(errors);
  return { path, text, data };
}

export function sourceOf(site: string): SiteSource | undefined {
  const { sync, dialect, origin } = readSiteFile(join(site, 'content'))?.data ?? {};
  // A dump is named anew at each sync, so its dialect says all there is to record.
  const source = sync?.source ?? (dialect === 'stackexchange' ? dialect : undefined);
  if (source === undefined) return undefined;
  const { from, categories = [] } = sync ?? {};
  return { source, from, categories, origin: origin?.replace(/\/$/, '') };
}
