import { asJson } from '../cache/encodings.ts';
import type { TableKind } from '../cache/store.ts';
import type { WrittenFile } from './written-file.ts';

/** Files that are made together: a thread's histories, a shard of the index, or one page. */
export interface FileGroup {
  /** Stands for all that they are made from. */
  readonly key: string;
  readonly files: readonly WrittenFile[];
}

/** By the group's name. A group of one file is named by its path, and others start with a slash. */
export const storedGroups: TableKind<FileGroup> = { name: 'groups', encoding: asJson() };

/** That of the output which the groups describe. */
export const storedDigest: TableKind<string> = { name: 'output', encoding: asJson() };
