import { posix } from 'node:path';
import type { Instant } from '../../../model/instant.ts';
import { subjectOf } from '../../../model/note.ts';
import { textsOf, valueAt } from '../matter/parse.ts';
import { ownName } from '../names.ts';

/** What decides the address that a tool gave a note. */
export interface NoteFacts {
  /** From the source folder that holds it. */
  readonly path: string;
  /** That folder, from the tool's own. */
  readonly source: string;
  readonly slug: string | undefined;
  readonly id: string | undefined;
  /** The day as its key or its file's name spells it, whatever the zone. */
  readonly day: Instant | undefined;
  readonly categories: readonly string[];
}

/** How one tool lays out a repository. `config` is its parsed settings file, where that is data. */
export interface ToolRules {
  readonly name: string;
  /** One of these files or folders marks the tool's own folder. */
  readonly markers: readonly string[];
  /** Tells its settings file from another tool's of the same name. */
  readonly isConfig?: (config: unknown, marker: string) => boolean;
  /** The folders that it publishes Markdown from; `.` for all of its own. */
  readonly sources: (config: unknown) => readonly string[];
  /** Where it keeps the files that it serves from `/`. */
  readonly statics?: string;
  /** What it does not publish, as lines of a `.gitignore` in each source folder. */
  readonly unpublished?: (config: unknown, read: (file: string) => unknown) => readonly string[];
  /** The same, where its settings give regular expressions for whole paths. */
  readonly unpublishedExpressions?: (config: unknown) => readonly RegExp[];
  /** Whether it holds back a note that is dated in the future. */
  readonly waitsForDate?: (config: unknown) => boolean;
  readonly addressOf?: (note: NoteFacts, config: unknown) => string;
}

export const setting = (config: unknown, key: string): string[] => textsOf(valueAt(config, key));

/** The path of a note's folder, with its slug or its name. */
export function inSection({ path, slug }: NoteFacts, name = ownName(path)): string {
  return posix.join(posix.dirname(subjectOf(path)), slug ?? name);
}
