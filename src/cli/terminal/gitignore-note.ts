import { note } from './messages.ts';

/** A `.gitignore` that is the owner's is never changed, so they are told what it lacks. */
export async function noteUnignored(site: string): Promise<void> {
  const { unignoredPaths } = await import('../../authoring/gitignore.ts');
  const paths = unignoredPaths(site);
  if (paths.length > 0) note(`Git should ignore ${paths.join(' ')}`);
}
