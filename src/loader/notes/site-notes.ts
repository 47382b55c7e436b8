import { hash } from 'node:crypto';
import type { NoteFolder } from '../../model/note.ts';
import { articles } from '../community/category-list.ts';
import { define, idOfDefinition } from '../community/definitions.ts';
import type { ThreadSource } from '../documents/thread-source.ts';
import type { SiteFolder } from '../folder/site-folder.ts';
import { quote, Report, whole, type Place } from '../report.ts';
import type { SiteData } from '../schemas/site.ts';
import type { YamlData } from '../yaml/read.ts';
import { listFiles, type FolderFiles } from './listing/files.ts';
import { findFolders, foreignContent, type Folder } from './listing/folders.ts';
import { Repository } from './listing/repository.ts';
import { noteFolderOf, noteSources } from './read-folder.ts';
import { today } from './schedule.ts';

/** The `folders` of a site, found and listed. */
export class SiteNotes {
  readonly repository: Repository;
  readonly listed: readonly (readonly [Folder, FolderFiles])[];
  /** Whether a path in `content/` is no part of Responsa's own layout. */
  readonly isForeign: (sitePath: string) => boolean;
  readonly #site: YamlData<SiteData>;
  readonly #disk: SiteFolder;

  constructor(site: YamlData<SiteData>, disk: SiteFolder, report: Report) {
    const repository = new Repository(disk.root);
    const placeOf = (index: number): Place => site.at('folders', index);
    // Without a faulty `exclude` or `keys`, too much might be published.
    const stated = site.isSound('folders') ? (site.data.folders ?? []) : [];
    const folders = findFolders(stated, placeOf, repository, report);
    this.repository = repository;
    this.listed = folders.map((folder) => [folder, listFiles(folder, folders, repository, report)]);
    this.isForeign = foreignContent(folders, repository);
    this.#site = site;
    this.#disk = disk;
  }

  get folders(): NoteFolder[] {
    return this.listed.map(([folder, files]) => noteFolderOf(folder, files, this.repository));
  }

  /** Beside the files themselves, all that decides how they are read. */
  #settings(): string {
    const folders = this.listed.map(([{ tool, setup }]) => [tool, setup]);
    return JSON.stringify([this.#site.data, folders, today()], (_key, value: unknown) =>
      value instanceof Map ? [...value] : value,
    );
  }

  sources(report: Report): ThreadSource[] {
    if (this.listed.length === 0) return [];
    const settings = hash('sha1', this.#settings(), 'base64');
    const declared = define(this.#site.data.categories, () => whole(''), new Report());
    const categoryOf = (name: string): string | undefined => {
      if (name === '') return declared[0]?.id ?? articles.id;
      return idOfDefinition(name, declared) ?? undefined;
    };
    const { repository } = this;
    const folders = this.listed.map(([folder]) => folder);
    return this.listed.flatMap(([folder, files]) => {
      const { category, path, place } = folder;
      if (category !== undefined && declared.length > 0 && !categoryOf(category)) {
        const cause = `The category ${quote(category)} is not known.`;
        report.error(place(), `${cause} Add it to categories, or name one of them.`);
        return [];
      }
      if (files.markdown.length === 0) {
        const cause = `The folder ${quote(repository.fromSite(path))} has no Markdown to publish.`;
        report.warn(place(), `${cause} Check its path, its exclude and .gitignore.`);
      }
      return noteSources(folder, files, {
        report,
        settings,
        disk: this.#disk,
        repository,
        folders,
        categoryOf,
      });
    });
  }
}
