import { copyFileSync, type renameSync } from 'node:fs';

/**
 * Links or renames a file, and gives false if it had to be copied instead. Some file systems have
 * no hard links, and none can link or rename to another.
 */
export function transfer(move: typeof renameSync, from: string, to: string): boolean {
  try {
    move(from, to);
    return true;
  } catch {
    copyFileSync(from, to);
    return false;
  }
}
