import type { z } from 'zod';
import type { NoteFolder } from '../../model/note.ts';
import {
  type DocumentFiles,
  findSiteFile,
  type Layout,
  readLayout,
  type ThreadFiles,
} from '../folder/layout.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import { limits } from '../limits.ts';
import { SiteNotes } from '../notes/site-notes.ts';
import { type Report, whole } from '../report.ts';
import { type SiteData, siteSchema } from '../schemas/site.ts';
import { YamlData } from '../yaml/read.ts';
import { readThreads } from './parsed-thread.ts';
import type { ThreadSource } from './thread-source.ts';

/** `site.yaml`, and where the site's other files are. */
export interface SiteListing extends Omit<Layout, 'threads'> {
  readonly site: YamlData<SiteData>;
  readonly folders: readonly NoteFolder[];
  /** Those of `content/`, then the notes. */
  readonly sources: readonly ThreadSource[];
}

export function entriesOf(files: DocumentFiles | null, folder?: Entry | null): Entry[] {
  return [files?.file, files?.history, folder].filter((entry) => !!entry);
}

/** A file that is missing reads as an empty one of this name. */
export function readYaml<Data>(
  { file, name }: { readonly file: Entry | null; readonly name: string },
  schema: z.ZodType<Data>,
  disk: SiteFolder,
  report: Report,
): YamlData<Data> {
  const text = file && disk.readText(file, limits.yamlBytes, report);
  return new YamlData(text ?? '', whole(file?.path ?? `content/${name}`), schema, report);
}

function sourceOf(files: ThreadFiles, disk: SiteFolder): ThreadSource {
  const entries = entriesOf(files.single, files.folder);
  return {
    key: entries.map(({ path }) => path).join('\n'),
    entries,
    root: 'content',
    variant: '',
    read: (report) => readThreads(files, disk, report),
  };
}

/** Also tells `disk` how the site's text is encoded. */
export function listSite(disk: SiteFolder, report: Report): SiteListing {
  // `site.yaml` is decoded by what it says itself.
  disk.textHints = undefined;
  const site = readYaml({ file: findSiteFile(disk), name: 'site.yaml' }, siteSchema, disk, report);
  disk.textHints = site.data;
  const notes = new SiteNotes(site, disk, report);
  const { threads, ...layout } = readLayout(disk, notes.isForeign, report);
  const sources = [...threads.map((files) => sourceOf(files, disk)), ...notes.sources(report)];
  return { ...layout, site, folders: notes.folders, sources };
}
