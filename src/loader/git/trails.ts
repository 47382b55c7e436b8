import { posix } from 'node:path';
import { noteEnding } from '../../model/note.ts';
import type { Checkout } from './checkout.ts';
import { withDisplacingMoves } from './displacing-moves.ts';
import type { Commit } from './facts.ts';
import { withFolderMoves } from './folder-moves.ts';
import { readLog, type Change, type FileState, type Scope } from './log.ts';
import { fetchHistory } from './partial-clone.ts';
import { fieldsOf, git } from './process.ts';
import { withoutMovesToSnapshots } from './snapshot-moves.ts';

/** A commit that touched a file. */
export interface FileChange {
  readonly commit: Commit;
  /** How many commits of the log are newer. */
  readonly age: number;
  /** From the repository's root. */
  readonly path: string;
  readonly blob: string;
  readonly parentBlobs: readonly string[];
  readonly isGuess: boolean;
}

export interface Trail {
  /** The file's blob at HEAD. */
  readonly blob: string;
  /** Newest first. */
  readonly fileChanges: FileChange[];
}

/** The trail of each Markdown file at HEAD, by its path from the site's folder, in NFC. */
export async function readTrails(checkout: Checkout): Promise<Map<string, Trail>> {
  const files = await filesAtHead(checkout);
  if (files.length === 0) return new Map();
  // A large repository is read whole only where a file came into `content/` from elsewhere in it.
  const within = await followBack(files, checkout, 'content');
  return within.leftContent ? (await followBack(files, checkout, 'all')).trails : within.trails;
}

async function filesAtHead({ folder, head }: Checkout): Promise<FileState[]> {
  const files: FileState[] = [];
  for await (const lines of fieldsOf(git(folder, ['ls-tree', '-r', '-z', '--full-name', head]))) {
    for (const line of lines) {
      // Ordinary files only: the blob of a symbolic link is its target's name.
      const [, blob, path] = /^100\d+ blob (\w+)\t(.*)$/s.exec(line) ?? [];
      if (blob && path && noteEnding.test(path)) files.push({ path, blob });
    }
  }
  return files;
}

function withAllMoves(changes: readonly Change[]): readonly Change[] {
  return withFolderMoves(withDisplacingMoves(withoutMovesToSnapshots(changes)));
}

/**
 * Walks from HEAD into the past. Each trail waits for the commit that gave its file a certain path
 * and content, and then for those that made what that commit started from. So it follows renames
 * and both sides of a merge, and passes over edits that a merge threw away.
 */
async function followBack(
  files: readonly FileState[],
  checkout: Checkout,
  scope: Scope,
): Promise<{ trails: Map<string, Trail>; leftContent: boolean }> {
  const trails = new Map<string, Trail>();
  const waiting = new Map<string, Trail[]>();
  const keyOf = ({ path, blob }: FileState): string => blob + path;
  for (const file of files) {
    const trail = { blob: file.blob, fileChanges: [] };
    trails.set(
      posix.join(checkout.root, file.path.slice(checkout.prefix.length)).normalize('NFC'),
      trail,
    );
    waiting.set(keyOf(file), [trail]);
  }

  await fetchHistory(checkout, scope);
  let age = 0;
  for await (const { commit, changes } of readLog(checkout, scope)) {
    for (const { after, before, isGuess } of withAllMoves(changes)) {
      const found = after && waiting.get(keyOf(after));
      if (!found) continue;
      const parentBlobs = before.map(({ blob }) => blob);
      const fileChange = { commit, age, ...after, parentBlobs, isGuess };
      for (const trail of found) trail.fileChanges.push(fileChange);
      // The trail of an added file waits on: the commit may have restored a deleted one.
      if (before.length > 0) waiting.delete(keyOf(after));
      for (const state of before) {
        if (scope === 'content' && !state.path.startsWith(checkout.prefix)) {
          return { trails, leftContent: true };
        }
        waiting.set(keyOf(state), [...new Set([...(waiting.get(keyOf(state)) ?? []), ...found])]);
      }
    }
    age++;
  }
  return { trails, leftContent: false };
}
