import type { Link, Repository } from '../../model/settings.ts';
import type { SiteSay } from '../words.ts';
import { anyoneCanEdit, newFileUrl, newIssueUrl } from './forge.ts';

export interface NewQuestion {
  readonly title: string;
  readonly category: string;
  /** The name of its folder. */
  readonly id: string;
}

/** The ways to ask on the forge. The first works for every reader. */
export function askLinks(repository: Repository, question: NewQuestion, say: SiteSay): Link[] {
  const [title, category] = [JSON.stringify(question.title), JSON.stringify(question.category)];
  const file = newFileUrl(repository, {
    folder: 'content/posts',
    name: `${question.id}/question.md`,
    text: `---\ntitle: ${title}\ncategory: ${category}\ntags: []\n---\n\n`,
  });
  if (anyoneCanEdit(repository)) return [{ name: say('forge.ask'), url: file }];
  const issue = newIssueUrl(repository, question.title, `category: ${question.category}\n\n`);
  return [
    { name: say('forge.ask'), url: issue },
    { name: say('forge.addFile'), url: file },
  ];
}
