import type { Problem } from '../../model/problem.ts';
import type { DocumentFiles } from '../folder/layout.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import { Report } from '../report.ts';
import type { DocumentMatter } from '../schemas/document.ts';
import { readParsedFile, type DocumentKind, type ParsedFile } from './parsed-file.ts';
import { helpKind, type ParsedSite, readUsers, tagKind } from './parsed-site.ts';
import type { ParsedThread } from './parsed-thread.ts';
import { entriesOf, listSite } from './site-listing.ts';

interface Reading {
  readonly value: unknown;
  readonly problems: readonly Problem[];
}

/** Reads a site's files, and remembers each thread, page and YAML file until it changes. */
export class DocumentReader {
  readonly #disk: SiteFolder;
  #readings = new Map<string, Reading>();

  constructor(disk: SiteFolder) {
    this.#disk = disk;
  }

  /** Without `changedPaths`, everything is read again. */
  read(
    changedPaths: readonly string[] | undefined,
    report: Report,
  ): ParsedSite & { readonly threads: readonly ParsedThread[] } {
    const disk = this.#disk;
    const isStale = changedPaths
      ? touches(changedPaths.map((path) => disk.pathOf(path)))
      : () => true;
    const earlier = this.#readings;
    const readings = new Map<string, Reading>();

    function remember<Value>(
      entries: readonly Entry[],
      read: (report: Report) => Value,
      variant = '',
    ): Value {
      const { encoding, language } = disk.textHints ?? {};
      const key = [variant, encoding, language, ...entries.map(({ path }) => path)].join('\0');
      const links = disk.linksFollowed;
      let reading = entries.some(isStale) ? undefined : earlier.get(key);
      if (!reading) {
        const own = new Report();
        reading = { value: read(own), problems: own.problems };
      }
      if (entries.length > 0 && disk.linksFollowed === links) readings.set(key, reading);
      report.include(reading.problems);
      // What a path holds is always read by the same function.
      return reading.value as Value;
    }

    const pages = <Matter extends DocumentMatter>(
      all: readonly DocumentFiles[],
      kind: DocumentKind<Matter>,
    ): ParsedFile<Matter>[] =>
      all.flatMap(
        (files) =>
          remember(entriesOf(files), (own) => readParsedFile(files, kind, disk, own)) ?? [],
      );

    const { site, folders, users, tags, help, sources: threads } = listSite(disk, report);
    const sources = {
      site,
      folders,
      users: remember(users ? [users] : [], (own) => readUsers(users, disk, own)),
      threads: threads.flatMap(({ entries, read, variant }) => remember(entries, read, variant)),
      tags: pages(tags, tagKind),
      help: pages(help, helpKind),
    };
    this.#readings = readings;
    return sources;
  }
}

/** Returns a test for whether an entry is, holds or lies within one of `paths`. */
function touches(paths: readonly string[]): (entry: Entry) => boolean {
  const changed = new Set(paths.map((path) => path.normalize('NFC')));
  const holding = new Set([...changed].flatMap(withParents));
  if (changed.has('')) return () => true;
  return ({ path }) => {
    const normal = path.normalize('NFC');
    return holding.has(normal) || withParents(normal).some((parent) => changed.has(parent));
  };
}

function withParents(path: string): string[] {
  const paths = [path];
  for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1)) {
    paths.push(path.slice(0, end));
  }
  return paths;
}
