import { closeSync, fstatSync, openSync, type Stats, statSync, writeFileSync } from 'node:fs';
import type { FileContent } from '../../model/file.ts';

function stamp({ size, mtimeMs }: Stats): string {
  return `${size} ${mtimeMs}`;
}

/** Changes when a file is written; empty where there is none. */
export function stampOf(file: string): string {
  try {
    return stamp(statSync(file));
  } catch {
    return '';
  }
}

/** Writes a file, and returns its stamp. */
export function writeStamped(file: string, content: FileContent): string {
  const descriptor = openSync(file, 'w');
  try {
    writeFileSync(descriptor, content);
    return stamp(fstatSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}
