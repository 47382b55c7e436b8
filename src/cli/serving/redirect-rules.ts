import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { followRules, type Rule } from '../../model/redirects.ts';

/** Where a build's `_redirects` file leads a path, if anywhere. */
export function redirectOf(outDir: string, path: string): string | null {
  const file = join(outDir, '_redirects');
  if (!existsSync(file)) return null;
  const rules = readFileSync(file, 'utf8').matchAll(/^(\/\S*)[ \t]+([!-~]+)(?:[ \t]+30\d)?\s*$/gm);
  return followRules(
    Array.from(rules, ([, from = '', to = '']): Rule => [from, to]),
    path,
  );
}
