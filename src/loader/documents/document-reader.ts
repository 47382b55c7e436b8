import { hash } from 'node:crypto';
import type { z } from 'zod';
import type { NoteFolder } from '../../model/note.ts';
import type { Problem } from '../../model/problem.ts';
import type { ReportProgress } from '../../model/progress.ts';
import { findSiteFile, readLayout, type DocumentFiles } from '../folder/layout.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import { limits } from '../limits.ts';
import { SiteNotes } from '../notes/site-notes.ts';
import { Report, whole } from '../report.ts';
import type { DocumentMatter } from '../schemas/document.ts';
import { helpMatter, tagMatter, type HelpMatter, type TagMatter } from '../schemas/pages.ts';
import { siteSchema, type SiteData } from '../schemas/site.ts';
import { usersSchema, type UsersData } from '../schemas/users.ts';
import { YamlData } from '../yaml/read.ts';
import { readParsedFile, type DocumentKind, type ParsedFile } from './parsed-file.ts';
import { readThreads, type ParsedThread } from './parsed-thread.ts';

/** All of a site's files, each parsed and checked on its own. */
export interface ParsedSite {
  readonly site: YamlData<SiteData>;
  readonly users: YamlData<UsersData>;
  readonly folders: readonly NoteFolder[];
  readonly threads: readonly ParsedThread[];
  readonly tags: readonly ParsedFile<TagMatter>[];
  readonly help: readonly ParsedFile<HelpMatter>[];
}

interface Reading {
  readonly value: unknown;
  readonly problems: readonly Problem[];
}

const tagKind = { schemas: tagMatter, titled: false };
const helpKind = { schemas: helpMatter, titled: true };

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
    progress?: ReportProgress,
  ): ParsedSite {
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

    const yaml = <Data>(
      file: Entry | null,
      name: string,
      schema: z.ZodType<Data>,
    ): YamlData<Data> =>
      remember(file ? [file] : [], (own) => {
        const text = file && disk.readText(file, limits.yamlBytes, own);
        return new YamlData(text ?? '', whole(file?.path ?? `content/${name}`), schema, own);
      });
    const pages = <Matter extends DocumentMatter>(
      all: readonly DocumentFiles[],
      kind: DocumentKind<Matter>,
    ): ParsedFile<Matter>[] =>
      all.flatMap(
        (files) =>
          remember(entriesOf(files), (own) => readParsedFile(files, kind, disk, own)) ?? [],
      );

    // `site.yaml` is decoded by what it says itself.
    disk.textHints = undefined;
    const site = yaml(findSiteFile(disk), 'site.yaml', siteSchema);
    disk.textHints = site.data;
    const notes = new SiteNotes(site, disk, report);
    const settings = hash('sha1', notes.settings, 'base64');
    const layout = readLayout(disk, notes.isForeign, report);
    const ownThreads = layout.threads.flatMap((files, index) => {
      progress?.(index + 1, layout.threads.length);
      return remember(entriesOf(files.single, files.folder), (own) =>
        readThreads(files, disk, own),
      );
    });
    const noteThreads = notes.read({
      report,
      progress,
      remember: (file, variant, read) => remember([file], read, settings + variant),
    });
    const sources = {
      site,
      folders: notes.folders,
      users: yaml(layout.users, 'users.yaml', usersSchema),
      threads: [...ownThreads, ...noteThreads],
      tags: pages(layout.tags, tagKind),
      help: pages(layout.help, helpKind),
    };
    this.#readings = readings;
    return sources;
  }
}

function entriesOf(files: DocumentFiles | null, folder?: Entry | null): Entry[] {
  return [files?.file, files?.history, folder].filter((entry) => !!entry);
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
