import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { ParsedFile } from '../documents/parsed-file.ts';
import { postOfSnapshot } from '../folder/names.ts';
import { splitFrontMatter } from '../text/front-matter.ts';
import type { TextHints } from '../text/hints.ts';
import { blobIdOf, readBlobs } from './blobs.ts';
import type { Checkout } from './checkout.ts';
import { earlierVersion } from './earlier-version.ts';
import { areStrangers, sharedWords, wordsOf } from './likeness.ts';
import type { Trail } from './trails.ts';

// The search for edited moves is quadratic. Files that only moved are found past this limit too.
const mostPairs = 100_000;

/** Whether a post's file that git has at HEAD is no longer there. */
export function isGone(path: string, { folder, root }: Checkout): boolean {
  return (
    postOfSnapshot(path) === null &&
    !['NFC', 'NFD'].some((form) =>
      existsSync(`${folder}/${posix.relative(root, path).normalize(form)}`),
    )
  );
}

/**
 * The path at HEAD of each of these files that has moved since. Git cannot tell, as it does not
 * compare files that it does not track yet.
 */
export async function findPendingMoves(
  untracked: readonly ParsedFile[],
  trails: ReadonlyMap<string, Trail>,
  checkout: Checkout,
  hints: TextHints,
): Promise<Map<ParsedFile, string>> {
  const moves = new Map<ParsedFile, string>();
  if (untracked.length === 0) return moves;
  const gone = Map.groupBy(
    [...trails.keys()].filter((path) => isGone(path, checkout)),
    (path) => trails.get(path)?.blob ?? '',
  );
  if (gone.size === 0) return moves;

  function claim(parsedFile: ParsedFile, blob: string): void {
    const path = moves.has(parsedFile) ? undefined : gone.get(blob)?.shift();
    if (path !== undefined) moves.set(parsedFile, path);
  }
  for (const parsedFile of untracked) claim(parsedFile, blobIdOf(parsedFile.text, checkout));

  const rest = untracked.filter((parsedFile) => !moves.has(parsedFile));
  const blobs = [...gone].filter(([, paths]) => paths.length > 0).map(([blob]) => blob);
  if (rest.length === 0 || rest.length * blobs.length > mostPairs) return moves;
  for (const { parsedFile, blob } of await alikePairs(rest, blobs, checkout, hints)) {
    claim(parsedFile, blob);
  }
  return moves;
}

interface Pair {
  readonly parsedFile: ParsedFile;
  readonly blob: string;
  readonly likeness: number;
}

/** The files and blobs whose bodies share most of their words, the most alike first. */
async function alikePairs(
  parsedFiles: readonly ParsedFile[],
  blobs: readonly string[],
  checkout: Checkout,
  hints: TextHints,
): Promise<Pair[]> {
  const present = parsedFiles.map((parsedFile) => ({
    parsedFile,
    words: wordsOf(parsedFile.body),
  }));
  const pairs: Pair[] = [];
  for await (const [blob, text] of readBlobs(checkout, blobs, hints)) {
    const earlier = wordsOf(splitFrontMatter(text ?? '').body);
    const isStrangerTo = (parsedFile: ParsedFile): boolean =>
      areStrangers(earlierVersion(text ?? '', parsedFile), parsedFile.current, true);
    for (const { parsedFile, words } of present) {
      const likeness = sharedWords(words, earlier) / Math.max(words.size, earlier.size, 1);
      if (likeness > 0.5 && !isStrangerTo(parsedFile)) pairs.push({ parsedFile, blob, likeness });
    }
  }
  return pairs.sort((a, b) => b.likeness - a.likeness);
}
