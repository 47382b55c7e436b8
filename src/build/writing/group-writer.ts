import type { PutFile } from '../../model/file.ts';
import type { FileWriter } from '../output/file-writer.ts';
import { sitePathOf, type WrittenFile } from '../output/written-file.ts';

export interface GroupPlace {
  readonly name: string;
  /** The group's files in the last output. */
  readonly earlier: readonly WrittenFile[];
}

export interface GroupWriter {
  readonly put: PutFile;
  readonly files: () => WrittenFile[];
}

/** Writes the files of one group, but for those whose paths `public/` has `taken`. */
export function groupWriter(
  writer: FileWriter,
  { name, earlier }: GroupPlace,
  taken: ReadonlySet<string>,
): GroupWriter {
  const known = new Map(earlier.map((file) => [sitePathOf(file), file]));
  const files = new Map<string, WrittenFile>();
  return {
    put(path, content) {
      if (path === name || !taken.has(path)) {
        files.set(path, writer.write(path, content, known.get(path)));
      }
    },
    files: () => [...files.values()],
  };
}
