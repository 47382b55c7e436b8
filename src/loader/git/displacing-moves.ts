import { postOfSnapshot } from '../folder/names.ts';
import type { Change, FileState } from './log.ts';

const isPost = ({ path }: FileState): boolean => postOfSnapshot(path) === null;

/**
 * Git finds a move only from a path that is left empty to one that was free. Where a file takes
 * another's place, as when an answer joins a thread that had one of its name, git sees an edit.
 */
export function withDisplacingMoves(changes: readonly Change[]): readonly Change[] {
  const vacated = new Map<string, FileState>();
  for (const { before, after } of changes) {
    const [state] = before;
    const isVacated = state && before.length === 1 && (!after || after.path === state.path);
    if (isVacated && isPost(state) && state.blob !== after?.blob) vacated.set(state.blob, state);
  }
  const originOf = ({ before, after }: Change): FileState | undefined =>
    after && isPost(after) && before.length <= 1 && before[0]?.blob !== after.blob
      ? vacated.get(after.blob)
      : undefined;

  const origins = new Set(changes.flatMap((change) => originOf(change) ?? []));
  return changes.map((change) => {
    const origin = originOf(change);
    if (origin) return { ...change, before: [origin], isGuess: false };
    // What now stands where the moved file stood may be a new post.
    return change.before.some((state) => origins.has(state))
      ? { ...change, isGuess: true }
      : change;
  });
}
