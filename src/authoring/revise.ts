import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stemOf } from '../loader/folder/names.ts';
import { limits } from '../loader/index.ts';
import { foldName } from '../loader/spelling.ts';
import type { Document } from '../model/document.ts';
import { ContentError, isError } from '../model/problem.ts';
import { UsageError } from '../model/usage-error.ts';
import { statedEdit, withEdited } from './edited-key.ts';
import { findDocument } from './find-document.ts';
import { sign } from './signature.ts';
import { writeSnapshots } from './snapshots.ts';
import type { Workspace } from './workspace.ts';

export interface ReviseOptions {
  readonly summary?: string | undefined;
  readonly author?: string | undefined;
}

export interface Revised {
  readonly file: string;
  /** Oldest first. The last is the present text; any before it were commits. */
  readonly snapshots: readonly string[];
}

/** Snapshots made from a history with faults or gaps would keep them for good. */
function refuseUnsound({ file, revisions }: Document, { problems }: Workspace): void {
  const history = foldName(`${stemOf(file)}.history`);
  const faults = problems.filter(
    (problem) =>
      // What is wrong with git's history, such as a shallow clone, is reported for `content`.
      problem.file === 'content' ||
      (isError(problem) && (problem.file === file || foldName(problem.file).startsWith(history))),
  );
  if (revisions.length >= limits.revisions) {
    const message = `This has ${limits.revisions} revisions, the limit. Edit it without a new one.`;
    faults.push({ severity: 'error', file, line: 1, message });
  }
  if (faults.length === 0) return;
  throw new ContentError(faults.map((fault) => ({ ...fault, severity: 'error' })));
}

/** Keeps a document's present text as its next snapshot, and marks its file as edited. */
export function revise(name: string, options: ReviseOptions, workspace: Workspace): Revised {
  const document = findDocument(name, workspace);
  if (document.note) {
    const cause = `${document.file} lies in one of the site's folders, whose files Responsa never changes.`;
    throw new UsageError(`${cause} Edit it and commit: each commit is a revision.`);
  }
  refuseUnsound(document, workspace);
  const file = join(workspace.site, document.file);
  const present = readFileSync(file);
  const edit = { ...sign(workspace, options.author), summary: options.summary };
  const { settings } = workspace.community;
  const marked = withEdited(present, edit);
  if (Date.parse(statedEdit(marked, settings)?.date ?? '') !== Date.parse(edit.date)) {
    const message =
      '"edited" cannot be added to this front matter. Write each key on its own line.';
    throw new ContentError([{ severity: 'error', file: document.file, line: 1, message }]);
  }

  const snapshots = writeSnapshots(document, file, present, settings);
  writeFileSync(file, marked);
  return { file, snapshots };
}
