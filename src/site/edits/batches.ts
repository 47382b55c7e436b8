import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { SiteEdit } from './site-edits.ts';

/** The edits of one page, oldest first. */
export interface Batch {
  readonly name: string;
  readonly edits: readonly SiteEdit[];
}

const size = { least: 20, most: 50, startsOneIn: 12 };

function keyOf({ subject, revision }: SiteEdit): string {
  return `${subject.slug} ${subject.document.file} ${revision.number}`;
}

/**
 * Splits edits into pages, oldest first. Pages of equal length would all shift when one edit comes
 * or goes, and be rendered again. So a page starts at an edit that its own hash picks, and is named
 * after that edit.
 */
export function batchesOf(edits: readonly SiteEdit[]): Batch[] {
  const batches: { name: string; edits: SiteEdit[] }[] = [];
  edits.forEach((edit, index) => {
    const last = batches.at(-1);
    const { length = 0 } = last?.edits ?? {};
    const isPicked = length >= size.least && crc32(keyOf(edit)) % size.startsOneIn === 0;
    // The newest page is the one that readers open, so it is never left nearly empty.
    const starts = (isPicked || length >= size.most) && edits.length - index >= size.least / 2;
    if (last && !starts) last.edits.push(edit);
    else {
      const day = edit.revision.date?.slice(0, 10) ?? 'undated';
      batches.push({ name: `${day}-${hash('sha1', keyOf(edit)).slice(0, 10)}`, edits: [edit] });
    }
  });
  return batches;
}
