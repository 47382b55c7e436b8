import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Frame } from '../../site/data/frame.ts';

export interface PendingPage {
  readonly pattern: string;
  readonly file: string;
  /** A `Page`, as JSON. */
  readonly json: Buffer;
}

export interface Batch {
  readonly frame: Frame;
  readonly pages: readonly PendingPage[];
}

/** The file's first line. The pages follow it as they are, so none is encoded a second time. */
interface Header {
  readonly frame: Frame;
  readonly pages: readonly (readonly [pattern: string, file: string, bytes: number])[];
}

export function writeBatch(path: string, { frame, pages }: Batch): void {
  const header: Header = {
    frame,
    pages: pages.map(({ pattern, file, json }) => [pattern, file, json.length]),
  };
  const parts = [Buffer.from(`${JSON.stringify(header)}\n`), ...pages.map(({ json }) => json)];
  writeFileSync(path, Buffer.concat(parts));
}

/** Reads a batch, and removes its file. */
export function takeBatch(path: string): Batch {
  const bytes = readFileSync(path);
  rmSync(path);
  let offset = bytes.indexOf('\n') + 1;
  const { frame, pages } = JSON.parse(bytes.toString('utf8', 0, offset)) as Header;
  return {
    frame,
    pages: pages.map(([pattern, file, length]) => ({
      pattern,
      file,
      json: bytes.subarray(offset, (offset += length)),
    })),
  };
}
