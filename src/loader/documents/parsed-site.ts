import type { NoteFolder } from '../../model/note.ts';
import type { User } from '../../model/user.ts';
import { Claims } from '../community/claims.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import type { Report } from '../report.ts';
import { type HelpMatter, helpMatter, type TagMatter, tagMatter } from '../schemas/pages.ts';
import type { SiteData } from '../schemas/site.ts';
import { usersSchema } from '../schemas/users.ts';
import type { YamlData } from '../yaml/read.ts';
import type { ParsedFile } from './parsed-file.ts';
import { readYaml } from './site-listing.ts';

/** A site's files other than its threads, each parsed and checked on its own. */
export interface ParsedSite {
  readonly site: YamlData<SiteData>;
  /** Those of `users.yaml`. */
  readonly users: readonly User[];
  readonly folders: readonly NoteFolder[];
  readonly tags: readonly ParsedFile<TagMatter>[];
  readonly help: readonly ParsedFile<HelpMatter>[];
}

export const tagKind = { schemas: tagMatter, titled: false };
export const helpKind = { schemas: helpMatter, titled: true };

export function readUsers(file: Entry | null, disk: SiteFolder, report: Report): User[] {
  const users = readYaml({ file, name: 'users.yaml' }, usersSchema, disk, report);
  const claims = new Claims('user', report);
  return [...users.data].flatMap(([key, { name, about = null, sample = false }]) => {
    const id = key.toWellFormed().normalize('NFC').trim();
    return claims.claim(id, () => users.at(key)) ? { id, name: name ?? id, about, sample } : [];
  });
}
