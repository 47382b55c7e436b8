import { join } from 'node:path';
import type { Problem } from '../model/problem.ts';
import { CacheFile } from './cache/cache-file.ts';
import { readMarker } from './output/marker.ts';

/** A file of the output: a hash of what it was made from, and how it stood on disk. */
export type Written = readonly [key: string, stamp: string];

/** What a build remembers for the next. */
export interface BuildRecord {
  /** That of the output's marker. */
  readonly digest: string;
  readonly inputs: string;
  readonly widgetModules: readonly string[];
  readonly warnings: readonly Problem[];
  readonly files: readonly (readonly [path: string, written: Written])[];
}

export class RecordFile extends CacheFile {
  constructor(cacheDir: string) {
    super(join(cacheDir, 'output'));
  }

  /** The record of the last build, provided that it is the build now in `outDir`. */
  describing(outDir: string): BuildRecord | null {
    const bytes = this.read();
    const record = bytes && (JSON.parse(bytes.toString()) as BuildRecord);
    return record && record.digest === readMarker(outDir)?.digest ? record : null;
  }

  save(record: BuildRecord): void {
    this.write(Buffer.from(JSON.stringify(record)));
  }
}
