import { isDeepStrictEqual } from 'node:util';
import type { Commit, CommittedVersion } from '../git/facts.ts';
import type { Edit } from '../schemas/document.ts';
import type { ParsedFile } from './parsed-file.ts';
import { sameRevision, sameText, type Version } from './version.ts';

/** A version that counts as a revision, with what is known of who made it. */
export interface TimelineEntry {
  readonly version: Version;
  readonly title: string;
  readonly category: string | null;
  /** The version's `edited`, unless that is left over from the revision before. */
  readonly edit: Edit | undefined;
  readonly commit: Commit | null;
}

/**
 * A document's snapshots, then its commits, then the file on disk, with no revision twice.
 * The commit that brought an import in adds nothing to what the imported files say.
 */
export function timeline(
  { snapshots, current, name }: ParsedFile,
  committed: readonly CommittedVersion[],
  importCommit: Commit | null,
): TimelineEntry[] {
  // A snapshot without a title is taken to be abridged, but a commit had the default one.
  const asWritten = (version: Version): TimelineEntry => ({
    version,
    title: version.title ?? current.title ?? name,
    category: version.category ?? (version.title === null ? current.category : null),
    edit: version.edited,
    commit: null,
  });
  const entries = snapshots.map(asWritten);

  function add(version: Version, commit: Commit | null): void {
    const isImport = commit !== null && commit === importCommit;
    if (isImport || (commit === null && entries.length === snapshots.length)) {
      entries.push(asWritten(version));
      return;
    }
    const isLeftOver = isDeepStrictEqual(version.edited, entries.at(-1)?.version.edited);
    const edit = isLeftOver ? undefined : version.edited;
    entries.push({
      version,
      title: version.title ?? name,
      category: version.category,
      edit,
      commit,
    });
  }

  const secrets = snapshots.filter(({ hidden }) => hidden);
  let newest: CommittedVersion | undefined;
  for (const { version, commit } of committed) {
    const previous = entries.at(-1)?.version;
    if (previous && sameRevision(previous, version) && commit !== importCommit) continue;
    const hidden = version.hidden || secrets.some((secret) => sameText(secret, version));
    add({ ...version, hidden }, commit);
    newest = { version, commit };
  }

  // Without uncommitted edits the file is the newest commit, and has the last word on `edited`.
  const commit = newest && sameRevision(newest.version, current) ? newest.commit : null;
  if (commit) entries.pop();
  add(current, commit);

  // Importers and people leave the category out of a snapshot, and do not mean the default by that.
  for (let index = snapshots.length - 1; index >= 0; index--) {
    const [entry, next] = entries.slice(index, index + 2);
    if (entry?.version.category === null && next) {
      entries[index] = { ...entry, category: next.category };
    }
  }
  return entries;
}
