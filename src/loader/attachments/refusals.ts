import { type Stats, statSync } from 'node:fs';
import type { Refusal } from '../../model/attachment.ts';
import { extensionOf, isImage } from './publishable.ts';

export interface Located {
  readonly file: string;
  readonly stats: Stats;
}

const megabytes = 100;

// Sources, their editors' backups and snapshots may hold what was redacted, deleted or a draft.
const hiddenFolder = /^\.|\.history$/i;
const source = /\.(?:mdx?|markdown|ya?ml)(?![a-z\d])|~$|\.(?:bak|orig|swp)$/i;

export const isSourceName = (name: string): boolean => source.test(name);

export const missing = { refusal: 'does not exist. Correct the path, or add the file.' };
export const linkedOut = {
  refusal:
    'is a link that leads outside the site, or to a hidden file. Put a copy beside the post.',
};

export function refusalOf(segments: readonly string[]): Refusal | null {
  if (!['content', 'public'].includes(segments[0] ?? '') || segments.includes('..')) {
    return { refusal: 'is outside content/ and public/. Put it beside the post.' };
  }
  return sourceRefusal(segments);
}

export function sourceRefusal(segments: readonly string[]): Refusal | null {
  const name = segments.at(-1) ?? '';
  const isSource = isSourceName(name) && !isImage(extensionOf(name));
  if (isSource || segments.some((segment) => hiddenFolder.test(segment))) {
    const kinds = 'Markdown, YAML, snapshots, backups and dot files';
    return { refusal: `is never published (${kinds} are not). Copy it to a .txt file.` };
  }
  return null;
}

export function measured(file: string): Located | Refusal {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return missing;
  if (!stats.isFile()) return { refusal: 'is not a file. Name a file or a post.' };
  if (stats.size > megabytes * 2 ** 20) {
    return { refusal: `is larger than ${megabytes} MB. Host it elsewhere, and link to it.` };
  }
  return { file, stats };
}
