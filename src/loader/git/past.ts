import type { ParsedFile } from '../documents/parsed-file.ts';
import { sameRevision, sameText, type Version } from '../documents/version.ts';
import type { CommittedVersion, GitPast } from './facts.ts';
import { areStrangers } from './likeness.ts';
import { besideRedaction } from './side-branches.ts';
import type { FileChange, Trail } from './trails.ts';

/**
 * The part of a trail that can add revisions, oldest first. With snapshots, that starts at the
 * file's state when the last one was committed; there is none while that is still uncommitted.
 */
export function sinceSnapshot(
  trail: Trail,
  lastSnapshot: Trail | 'none' | undefined,
): FileChange[] {
  if (lastSnapshot === 'none') return trail.fileChanges.toReversed();
  const made = lastSnapshot?.fileChanges.at(-1)?.age;
  if (made === undefined) return [];
  const state = trail.fileChanges.findIndex(({ age }) => age >= made);
  return trail.fileChanges.slice(0, state === -1 ? undefined : state + 1).reverse();
}

/** `versionAt` gives null for a blob that cannot be read. */
export function pastFrom(
  parsedFile: ParsedFile,
  trail: Trail,
  recent: readonly FileChange[],
  versionAt: (blob: string) => Version | null,
): GitPast | null {
  // One post deleted and another added can look like a rename, if their front matter is alike.
  const birth = recent.findLastIndex(({ isGuess, blob, parentBlobs: [parent = ''] }) =>
    areStrangers(versionAt(parent), versionAt(blob), isGuess),
  );
  const fileChanges = recent.slice(Math.max(birth, 0));
  const first = (recent[birth] ?? trail.fileChanges.at(-1))?.commit;
  if (!first) return null;

  // What was broken, a draft or deleted was never published; its changes show in the next commit.
  const published = (blob: string): Version | null => {
    const version = versionAt(blob);
    return version?.withheld ? null : version;
  };
  const secrets = fileChanges
    .flatMap(({ blob }) => versionAt(blob) ?? [])
    .filter(({ hidden }) => hidden);
  const unredacted = besideRedaction(parsedFile, fileChanges, versionAt);

  // Nor was a note while it lay among drafts, or in a folder that is passed over.
  const inOpen = fileChanges.filter(({ path }) => !parsedFile.inFolder?.wasWithheldAt(path));
  const wasMovedIntoOpen = inOpen.length < fileChanges.length;

  const versions: CommittedVersion[] = [];
  for (const fileChange of inOpen) {
    const { commit, blob, parentBlobs } = fileChange;
    const version = published(blob);
    if (!version) continue;
    const isUnchanged = parentBlobs
      .map(published)
      .some((parent) => parent && sameRevision(parent, version));
    if (isUnchanged && versions.length > 0 && !wasMovedIntoOpen) continue;
    const hidden =
      unredacted.has(fileChange) || secrets.some((secret) => sameText(secret, version));
    versions.push({ version: hidden ? { ...version, hidden } : version, commit });
  }

  // Where a merge settled on the text of one side, that side's commit is the newest revision.
  const head = published(trail.blob);
  const newest = versions.findLastIndex(({ version }) => head && sameRevision(version, head));
  if (newest !== -1) versions.push(...versions.splice(newest, 1));
  return { first, versions };
}
