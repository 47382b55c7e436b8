import { hash } from 'node:crypto';
import { z } from 'zod';

/** The file may come from anyone's commit, so no path in it may lead out of `content/`. */
const innerPath = z
  .string()
  .refine((path) => !/[\\:\0]/.test(path) && !path.split('/').some((part) => part.startsWith('.')));

const hashes = z.record(innerPath, z.string());

export const recordSchema = z.object({
  key: z.string(),
  /** Absent once the entry is gone. */
  folder: innerPath.optional(),
  /** Absent while the entry is still to be fetched, or has a conflict. */
  stamp: z.string().optional(),
  /** The hash of each file as the origin last gave it. */
  files: hashes.optional(),
  /** Hashes that are about to be written. A kill may leave either these or those of `files`. */
  pending: z.record(innerPath, z.array(z.string())).optional(),
  conflicts: z.array(innerPath).optional(),
  memo: z.unknown().optional(),
});

/** What was written for one entry. */
export type SyncRecord = z.output<typeof recordSchema>;

/** Line ends do not count, since git may change them. */
export function hashOf(text: string): string {
  return hash('sha256', text.replaceAll('\r\n', '\n'), 'base64url').slice(0, 12);
}
