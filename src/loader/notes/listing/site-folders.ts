import { join, posix } from 'node:path';
import { holdsMarkdown } from '../../folder/holds-markdown.ts';
import { Exclusions } from './exclusions.ts';
import { toolsAt } from './find-tool.ts';
import type { Repository } from './repository.ts';

// A repository that was there before the site may use `content/` and `public/` in its own way.

/** Hugo and Zola keep their Markdown in `content/`, and write to `public/`, drafts included. */
export function sharesSiteFolder(repository: Repository): boolean {
  return toolsAt(repository.site, repository).some(
    ({ tool }) => tool === 'hugo' || tool === 'zola',
  );
}

/** What `public/` is: static files to copy, a folder of notes, or some tool's output. */
export function useOfPublic(repository: Repository): 'static' | 'notes' | 'output' {
  const { site, top } = repository;
  const path = posix.join(site, 'public');
  const isIgnored = new Exclusions(repository, site, [], []).has(`${path}/`);
  if (isIgnored || sharesSiteFolder(repository)) return 'output';
  return repository.real(path) !== null && holdsMarkdown(join(top, path), Infinity)
    ? 'notes'
    : 'static';
}
