import { writeFileSync } from 'node:fs';
import { yamlText } from '../../authoring/file-text.ts';
import { withListItems } from '../../authoring/list-items.ts';
import { define, idOfDefinition } from '../../loader/community/definitions.ts';
import { Report, whole } from '../../loader/report.ts';
import type { ContentWriter } from '../content-writer.ts';
import { fileEntry } from '../entry.ts';
import { refusal } from '../refusal.ts';
import { readSiteFile, type SiteFile } from './site-file.ts';

/** What `site.yaml` holds after an import. */
export interface ImportedSettings {
  readonly [key: string]: unknown;
  readonly categories?: readonly { readonly id: string }[];
}

const name = 'site.yaml';

/** A post in a category that `site.yaml` lacks would stop the build. */
function addCategories(file: SiteFile, { categories = [] }: ImportedSettings): void {
  const declared = define(file.data.categories, () => whole(file.path), new Report());
  const missing = categories.filter(({ id }) => idOfDefinition(id, declared) === null);
  // Where none is declared, any will do.
  if (declared.length === 0 || missing.length === 0) return;
  const text = withListItems(file.text, 'categories', missing);
  if (text === null) {
    const ids = missing.map(({ id }) => id).join(', ');
    throw refusal(file.path, 1, `the origin has new categories. Add them, and sync again: ${ids}.`);
  }
  writeFileSync(file.path, text);
}

/** Writes `site.yaml`. Once its owner has edited it, only new categories are added to it. */
export function saveSettings(settings: ImportedSettings, writer: ContentWriter): void {
  const file =
    writer.untouched(name, name) === undefined ? readSiteFile(writer.content) : undefined;
  if (file) addCategories(file, settings);
  else writer.write(fileEntry(name, yamlText(settings)));
}
