import type { Change, FileState } from './log.ts';

/**
 * Git sees a file that was moved and much edited as one deleted and one added. Where other files
 * show that its whole folder moved, this joins the two again.
 */
export function withFolderMoves(changes: readonly Change[]): readonly Change[] {
  const deleted = new Map<string, FileState>();
  for (const { after, before } of changes) {
    if (!after && before[0]) deleted.set(before[0].path, before[0]);
  }
  if (deleted.size === 0) return changes;

  // An answer that moves to another thread leaves its folder behind, or joins one that was there.
  const [left, joined] = [new Set<string>(), new Set<string>()];
  for (const { after, before } of changes) {
    const [from, to] = [before[0]?.path, after?.path];
    if (from && from !== to && !isAnswer(from)) left.add(threadFolder(from));
    if (to && from !== to && !isAnswer(to)) joined.add(threadFolder(to));
  }

  const oldFolders = new Map<string, string>();
  for (const { after, before } of changes) {
    const [from, to] = [before[0]?.path, after?.path];
    if (!from || !to) continue;
    const [oldFolder, folder] = [threadFolder(from), threadFolder(to)];
    if (oldFolder !== folder && left.has(oldFolder) && joined.has(folder)) {
      oldFolders.set(folder, oldFolder);
    }
  }
  return changes.map((change) => {
    if (!change.after || change.before.length > 0) return change;
    const folder = threadFolder(change.after.path);
    const oldFolder = oldFolders.get(folder);
    const earlier = oldFolder && deleted.get(oldFolder + change.after.path.slice(folder.length));
    return earlier ? { ...change, before: [earlier] } : change;
  });
}

function isAnswer(path: string): boolean {
  return /\/answer[^/]*(?:\.history\/[^/]+)?$/i.test(path);
}

function threadFolder(path: string): string {
  return path.replace(/(?:[^/]+\.history\/)?[^/]+$/i, '');
}
