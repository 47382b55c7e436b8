import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markerName } from '../../loader/folder/output-marker.ts';

export { markerName };

export interface Marker {
  readonly base: string;
  /** The names at the top of the folder that the build wrote. Any others are not ours to remove. */
  readonly entries: readonly string[];
  /** Differs between any two builds that differ. */
  readonly digest: string;
}

export function readMarker(outDir: string): Marker | null {
  try {
    const marker = JSON.parse(readFileSync(join(outDir, markerName), 'utf8')) as Partial<Marker>;
    const { base, entries, digest } = marker;
    return base && digest && entries instanceof Array ? { base, entries, digest } : null;
  } catch {
    return null;
  }
}
