import type { Heading } from '../../../markdown/rendered.ts';

export interface OutlineEntry {
  readonly text: string;
  readonly url: string;
  readonly nested: boolean;
}

const fewestHeadings = 3;

/** The top two levels of a long text's headings; nothing for a short one. */
export function headingOutline(headings: readonly Heading[]): OutlineEntry[] {
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), Infinity);
  const entries = headings
    .filter(({ depth, text }) => depth <= top + 1 && text.trim() !== '')
    .map(({ depth, id, text }) => ({
      text,
      url: `#${encodeURIComponent(id)}`,
      nested: depth > top,
    }));
  return entries.length < fewestHeadings ? [] : entries;
}
