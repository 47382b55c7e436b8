import type { Repository } from '../../model/settings.ts';
import { anyoneCanEdit, newFileUrl, newIssueUrl } from '../data/forge/addresses.ts';

interface FileTarget {
  readonly repository: Repository;
  readonly category: string;
}

interface DiscussionTarget {
  /** The repository's page. */
  readonly discussions: string;
  /** Without one, GitHub asks for it. */
  readonly category: string | null;
}

/** Where a new question goes. It is handed to the browser as JSON. */
export type AskTarget = FileTarget | DiscussionTarget;

function newDiscussionUrl({ discussions, category }: DiscussionTarget, title: string): string {
  const url = new URL(`${discussions}/discussions/new`);
  if (category) url.searchParams.set('category', category);
  if (title) url.searchParams.set('title', title);
  return url.href;
}

/** The ways to ask on the forge. The first works for every reader. `id` names the new folder. */
export function askUrls(target: AskTarget, title: string, id = ''): string[] {
  if ('discussions' in target) return [newDiscussionUrl(target, title)];
  const { repository, category } = target;
  const keys = `title: ${JSON.stringify(title)}\ncategory: ${JSON.stringify(category)}\ntags: []`;
  const file = newFileUrl(repository, {
    folder: 'content/posts',
    name: `${id || 'my-question'}/question.md`,
    text: `---\n${keys}\n---\n\n`,
  });
  if (anyoneCanEdit(repository)) return [file];
  return [newIssueUrl(repository, title, `category: ${category}\n\n`), file];
}
