import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { noteEnding } from '../../model/note.ts';

/** Whether a folder has Markdown near its top. It is for a hint, so it does not look far. */
export function holdsMarkdown(folder: string, depth = 3): boolean {
  try {
    return readdirSync(folder, { withFileTypes: true }).some((item) => {
      if (item.name.startsWith('.') || item.name === 'node_modules') return false;
      if (!item.isDirectory()) return noteEnding.test(item.name);
      return depth > 0 && holdsMarkdown(join(folder, item.name), depth - 1);
    });
  } catch {
    return false;
  }
}
