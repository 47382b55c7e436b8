import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { threadKey } from '../entry.ts';

/** The folders that are named as an import names them, by the key of their thread. */
export function threadFoldersIn(content: string): Map<string, string> {
  const posts = join(content, 'posts');
  const entries = existsSync(posts) ? readdirSync(posts, { withFileTypes: true }) : [];
  return new Map(
    entries
      .filter((entry) => entry.isDirectory() && /^\d+(?:-|$)/.test(entry.name))
      .map(({ name }) => [threadKey(Number.parseInt(name)), `posts/${name}`]),
  );
}
