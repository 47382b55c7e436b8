import type { ParsedFile } from '../documents/parsed-file.ts';
import type { Version } from '../documents/version.ts';
import type { FileChange } from './trails.ts';

type VersionAt = (blob: string) => Version | null;

/**
 * The commits of branches that forked before old text was hidden. They still hold that text,
 * whatever their date, and whoever hid it could not see them. `fileChanges` runs oldest first.
 */
export function besideRedaction(
  { snapshots, current }: ParsedFile,
  fileChanges: readonly FileChange[],
  versionAt: VersionAt,
): Set<FileChange> {
  const cutOff = current.hideHistoryBefore;
  return new Set([
    ...(cutOff === undefined ? [] : besideCutOff(cutOff, fileChanges, versionAt)),
    ...(snapshots.some(({ hidden }) => hidden) ? besideFirst(fileChanges) : []),
  ]);
}

/** Those that neither state the cut-off nor led to the commit that first did. */
function besideCutOff(
  cutOff: string,
  fileChanges: readonly FileChange[],
  versionAt: VersionAt,
): FileChange[] {
  const states = (blob: string): boolean => versionAt(blob)?.hideHistoryBefore === cutOff;
  const lacks = (blob: string): boolean => versionAt(blob) !== null && !states(blob);
  if (!fileChanges.some(({ blob }) => states(blob))) return [];
  const seen = new Set<string>();
  const beside: FileChange[] = [];
  for (const fileChange of fileChanges.toReversed()) {
    const { blob, parentBlobs } = fileChange;
    if (states(blob) ? parentBlobs.every(lacks) : seen.has(blob)) {
      for (const parent of parentBlobs) seen.add(parent);
    } else if (!states(blob)) beside.push(fileChange);
  }
  return beside;
}

/** Those that do not descend from the first, which is the file's state at its last snapshot. */
function besideFirst([first, ...later]: readonly FileChange[]): FileChange[] {
  const line = new Set([first?.blob]);
  const beside: FileChange[] = [];
  for (const fileChange of later) {
    if (fileChange.parentBlobs.some((parent) => line.has(parent))) line.add(fileChange.blob);
    else if (!line.has(fileChange.blob)) beside.push(fileChange);
  }
  return beside;
}
