import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { importStackExchange } from '../../../src/importers/stackexchange/index.ts';
import { Loader } from '../../../src/loader/index.ts';
import { formatProblem } from '../../../src/model/problem.ts';
import { temporaryFolder, writeFiles } from '../../support/sites.ts';

export type Fields = Record<string, string | number | undefined>;

export const origin = 'https://tea.example.com';

export const day = (number: number) => `2020-01-${String(number).padStart(2, '0')}T10:00:00.000`;

/** Escapes as Stack Exchange does: tabs stay literal. */
function attribute([name, value]: [string, Fields[string]]) {
  const text = String(value).replace(/[&<>"]|(?!\t)\p{Cc}/gu, (character) => {
    return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
  });
  return value === undefined ? '' : `${name}="${text}" `;
}

export function table(rows: Fields[]) {
  const lines = rows.map((row) => `  <row ${Object.entries(row).map(attribute).join('')}/>\n`);
  return `<?xml version="1.0" encoding="utf-8"?>\n<rows>\n${lines.join('')}</rows>\n`;
}

/** A dump's files, with an empty one for each table that is not given. */
export function dumpFiles(tables: Record<string, Fields[]>) {
  const empty = { PostHistory: [], Comments: [], Votes: [], Users: [], Tags: [], PostLinks: [] };
  return Object.fromEntries(
    Object.entries({ ...empty, ...tables }).map(([name, rows]) => [`${name}.xml`, table(rows)]),
  );
}

export const question = (Id: number | string, more: Fields = {}) => ({
  Id,
  PostTypeId: 1,
  CreationDate: day(1),
  Title: 'How hot?',
  Tags: '<green-tea>',
  Body: '<p>How hot should the water be?</p>',
  ...more,
});

export const answer = (Id: number, ParentId: number, more: Fields = {}) => ({
  Id,
  ParentId,
  PostTypeId: 2,
  CreationDate: day(2),
  Body: '<p>Not boiling.</p>',
  ...more,
});

/** A row of PostHistory.xml. Rows of one post and day are one revision. */
export const past = (PostId: number, type: number, date: number, more: Fields = {}) => ({
  Id: PostId * 10_000 + date * 100 + type,
  PostId,
  PostHistoryTypeId: type,
  RevisionGUID: `guid-${PostId}-${date}`,
  CreationDate: day(date),
  ...more,
});

export async function importFiles(
  files: Record<string, string | Uint8Array>,
  options: { origin?: string } = { origin },
) {
  const [source, site] = [writeFiles(files), join(temporaryFolder(), 'site')];
  const warnings: string[] = [];
  const report = await importStackExchange({
    source,
    site,
    ...options,
    onWarning: (problem) => warnings.push(formatProblem(problem).replace(source, 'dump')),
  });
  return { site, warnings, report };
}

/** Imports a dump and loads the site, which must have no problem at all. */
export async function importAndLoad(...args: Parameters<typeof importFiles>) {
  const imported = await importFiles(...args);
  const { community, problems } = await new Loader(imported.site).load();
  expect(problems).toEqual([]);
  return { ...imported, ...community, post: (id: number) => community.posts.get(String(id)) };
}

export function importTables(tables: Record<string, Fields[]>, options?: { origin?: string }) {
  return importAndLoad(dumpFiles(tables), options);
}

/** The text of every file below a folder, by path. */
export function filesIn(folder: string) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}
