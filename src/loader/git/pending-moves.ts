import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Manuscript } from '../documents/manuscript.ts';
import { postOfSnapshot } from '../folder/names.ts';
import { splitFrontMatter } from '../text/front-matter.ts';
import { blobIdOf, readBlobs } from './blobs.ts';
import type { Checkout } from './checkout.ts';
import { earlierVersion } from './earlier-version.ts';
import { areStrangers, sharedWords, wordsOf } from './likeness.ts';
import type { Trail } from './trails.ts';

// The search for edited moves is quadratic. Files that only moved are found past this limit too.
const mostPairs = 100_000;

/**
 * The path at HEAD of each of these files that has moved since. Git cannot tell, as it does not
 * compare files that it does not track yet.
 */
export async function findPendingMoves(
  untracked: readonly Manuscript[],
  trails: ReadonlyMap<string, Trail>,
  checkout: Checkout,
): Promise<Map<Manuscript, string>> {
  const moves = new Map<Manuscript, string>();
  if (untracked.length === 0) return moves;
  const isGone = (path: string): boolean =>
    postOfSnapshot(path) === null &&
    !['NFC', 'NFD'].some((form) =>
      existsSync(`${checkout.folder}/${posix.relative(checkout.root, path).normalize(form)}`),
    );
  const gone = Map.groupBy(
    [...trails.keys()].filter(isGone),
    (path) => trails.get(path)?.blob ?? '',
  );
  if (gone.size === 0) return moves;

  function claim(manuscript: Manuscript, blob: string): void {
    const path = moves.has(manuscript) ? undefined : gone.get(blob)?.shift();
    if (path !== undefined) moves.set(manuscript, path);
  }
  for (const manuscript of untracked) claim(manuscript, blobIdOf(manuscript.text, checkout));

  const rest = untracked.filter((manuscript) => !moves.has(manuscript));
  const blobs = [...gone].filter(([, paths]) => paths.length > 0).map(([blob]) => blob);
  if (rest.length === 0 || rest.length * blobs.length > mostPairs) return moves;
  for (const { manuscript, blob } of await alikePairs(rest, blobs, checkout))
    claim(manuscript, blob);
  return moves;
}

interface Pair {
  readonly manuscript: Manuscript;
  readonly blob: string;
  readonly likeness: number;
}

/** The files and blobs whose bodies share most of their words, the most alike first. */
async function alikePairs(
  manuscripts: readonly Manuscript[],
  blobs: readonly string[],
  checkout: Checkout,
): Promise<Pair[]> {
  const present = manuscripts.map((manuscript) => ({
    manuscript,
    words: wordsOf(manuscript.body),
  }));
  const pairs: Pair[] = [];
  for await (const [blob, text] of readBlobs(checkout, blobs)) {
    const earlier = wordsOf(splitFrontMatter(text ?? '').body);
    const isStrangerTo = (manuscript: Manuscript): boolean =>
      areStrangers(earlierVersion(text ?? '', manuscript), manuscript.current, true);
    for (const { manuscript, words } of present) {
      const likeness = sharedWords(words, earlier) / Math.max(words.size, earlier.size, 1);
      if (likeness > 0.5 && !isStrangerTo(manuscript)) pairs.push({ manuscript, blob, likeness });
    }
  }
  return pairs.sort((a, b) => b.likeness - a.likeness);
}
