import type { Repository } from '../../model/settings.ts';
import { anyoneCanEdit, newFileUrl, newIssueUrl } from '../data/forge.ts';

/** Where a new question goes. It is handed to the browser as JSON. */
export interface AskTarget {
  readonly repository: Repository;
  readonly category: string;
}

/** The ways to ask on the forge. The first works for every reader. `id` names the new folder. */
export function askUrls({ repository, category }: AskTarget, title: string, id = ''): string[] {
  const keys = `title: ${JSON.stringify(title)}\ncategory: ${JSON.stringify(category)}\ntags: []`;
  const file = newFileUrl(repository, {
    folder: 'content/posts',
    name: `${id || 'my-question'}/question.md`,
    text: `---\n${keys}\n---\n\n`,
  });
  if (anyoneCanEdit(repository)) return [file];
  return [newIssueUrl(repository, title, `category: ${category}\n\n`), file];
}
