import { text } from 'node:stream/consumers';
import { noteEnding } from '../../model/note.ts';
import type { Checkout } from './checkout.ts';
import { type Change, readLog, type Scope } from './log.ts';
import { git } from './process.ts';

// A partial clone, such as Netlify makes, lacks the files of old commits. Left to itself, git
// fetches each one when it is first read, with a connection of its own.

async function linesOf(folder: string, args: readonly string[]): Promise<string[]> {
  return (await text(git(folder, args))).split('\n');
}

async function fetchObjects({ folder }: Checkout, remote: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  // What git itself runs for one missing object.
  const settings = ['-c', 'fetch.negotiationAlgorithm=noop', '-c', 'maintenance.auto=false'];
  const flags = ['--quiet', '--no-tags', '--no-write-fetch-head', '--recurse-submodules=no'];
  const fetch = [...settings, 'fetch', ...flags, '--filter=blob:none', '--stdin', '--', remote];
  await text(git(folder, fetch, `${ids.join('\n')}\n`));
}

/** Fetches those of these blobs that a partial clone lacks, all at once. */
export async function fetchBlobs(checkout: Checkout, ids: readonly string[]): Promise<void> {
  if (checkout.partialFrom === null || ids.length === 0) return;
  // Asking for the blobs by name would fetch them.
  const list = ['cat-file', '--batch-all-objects', '--unordered', '--batch-check=%(objectname)'];
  const present = new Set(await linesOf(checkout.folder, list));
  const missing = [...new Set(ids)].filter((id) => !present.has(id));
  await fetchObjects(checkout, checkout.partialFrom, missing);
}

/** The versions of posts, and the files that git compares to find a rename. */
function blobsReadFor(changes: readonly Change[], { prefix }: Checkout): string[] {
  const mayRename =
    changes.some(({ after }) => after === null) || changes.some(({ before }) => before.length > 1);
  return changes.flatMap(({ before, after }) => {
    const isCompared = mayRename && (after === null || before.length !== 1);
    return [...before, ...(after ? [after] : [])]
      .filter(({ path }) => isCompared || (path.startsWith(prefix) && noteEnding.test(path)))
      .map(({ blob }) => blob);
  });
}

/** Fetches what a partial clone lacks for reading the log, and the posts' old versions with it. */
export async function fetchHistory(checkout: Checkout, scope: Scope): Promise<void> {
  const { folder, head, partialFrom } = checkout;
  if (partialFrom === null) return;
  // A clone may lack the folders of old commits too.
  const trees = ['rev-list', '--objects', '--quiet', '--filter=blob:none', '--missing=print', head];
  const missing = (await linesOf(folder, trees)).filter((line) => line.startsWith('?'));
  await fetchObjects(
    checkout,
    partialFrom,
    missing.map((line) => line.slice(1)),
  );

  const wanted: string[][] = [];
  for await (const { changes } of readLog(checkout, scope, { renames: false })) {
    wanted.push(blobsReadFor(changes, checkout));
  }
  await fetchBlobs(checkout, wanted.flat());
}
