import { posix } from 'node:path';
import type { ParsedFile } from '../documents/parsed-file.ts';
import type { Version } from '../documents/version.ts';
import { stemOf } from '../folder/names.ts';
import type { TextHints } from '../text/hints.ts';
import { blobIdOf, readBlobs } from './blobs.ts';
import type { Checkout } from './checkout.ts';
import { earlierVersion } from './earlier-version.ts';
import type { GitPast } from './facts.ts';
import { pastFrom, sinceSnapshot } from './past.ts';
import { findPendingMoves } from './pending-moves.ts';
import type { Trail } from './trails.ts';

/** Gives the past of each file that has one. `trails` are those of the files, and of any that they may have moved from. */
export async function readPasts(
  parsedFiles: readonly ParsedFile[],
  checkout: Checkout,
  trails: ReadonlyMap<string, Trail>,
  hints: TextHints,
): Promise<Map<ParsedFile, GitPast | null>> {
  const trailOf = (file: string): Trail | undefined => trails.get(file.normalize('NFC'));
  const untracked = parsedFiles.filter(({ file }) => !trailOf(file));
  const moves = await findPendingMoves(untracked, trails, checkout, hints);
  const tracked = parsedFiles.flatMap((parsedFile) => {
    const { file, lastSnapshotFile } = movedBack(parsedFile, moves.get(parsedFile));
    const trail = trailOf(file);
    if (!trail) return [];
    const fileChanges = sinceSnapshot(trail, lastSnapshotFile ? trailOf(lastSnapshotFile) : 'none');
    // The file on disk is parsed already, and for most posts it is the only version.
    const versions = new Map<string, Version | null>([
      [blobIdOf(parsedFile.text, checkout), parsedFile.current],
    ]);
    return { parsedFile, trail, fileChanges, versions };
  });

  const wanted = tracked.flatMap((reader) =>
    reader.fileChanges
      .filter(({ blob }) => !reader.versions.has(blob))
      .map(({ blob }) => ({ blob, reader })),
  );
  const readersByBlob = Map.groupBy(wanted, ({ blob }) => blob);
  for await (const [blob, text] of readBlobs(checkout, [...readersByBlob.keys()], hints)) {
    for (const { reader } of readersByBlob.get(blob) ?? []) {
      reader.versions.set(blob, text === null ? null : earlierVersion(text, reader.parsedFile));
    }
  }
  return new Map(
    tracked.map(({ parsedFile, trail, fileChanges, versions }) => [
      parsedFile,
      pastFrom(parsedFile, trail, fileChanges, (blob) => versions.get(blob) ?? null),
    ]),
  );
}

/** Where a file's files are at HEAD. Snapshots move with their file. */
function movedBack(
  parsedFile: ParsedFile,
  file: string | undefined,
): Pick<ParsedFile, 'file' | 'lastSnapshotFile'> {
  if (file === undefined) return parsedFile;
  const last = parsedFile.lastSnapshotFile;
  return { file, lastSnapshotFile: last && `${stemOf(file)}.history/${posix.basename(last)}` };
}
