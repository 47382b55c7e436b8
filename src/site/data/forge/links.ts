import { posix } from 'node:path';
import type { Document } from '../../../model/document.ts';
import type { Post } from '../../../model/post.ts';
import type { Link, Repository } from '../../../model/settings.ts';
import type { Thread } from '../../../model/thread.ts';
import { absoluteUrl, type ThreadSite } from '../../site.ts';
import {
  anyoneCanEdit,
  editFileUrl,
  newFileUrl,
  newIssueUrl,
  pathInRepository,
} from './addresses.ts';
import { discussionLinks } from './discussion-links.ts';

/** What an issue is about. */
interface IssueSubject extends Pick<Document, 'title' | 'file'> {
  readonly url: string;
}

function issueAbout(
  site: ThreadSite,
  repository: Repository,
  { title, file, url }: IssueSubject,
  kind: 'answer' | 'suggestEdit' | 'comment' | 'flag',
): Link {
  const body = `${absoluteUrl(site, url)}\n${pathInRepository(repository, file)}\n\n`;
  const issue = newIssueUrl(repository, site.say(`forge.${kind}Title`, { title }), body);
  return { name: site.say(`forge.${kind}`), url: issue };
}

function subjectOf({ routes }: ThreadSite, post: Post): IssueSubject {
  return { title: post.title, file: post.file, url: routes.post(post) };
}

/** The ways to answer on the forge, if the question takes answers. The first works for every reader. */
export function answerLinks(site: ThreadSite, { opener, answers }: Thread): Link[] {
  const onGitHub = discussionLinks(site, opener, ['answer']);
  if (onGitHub) return onGitHub;
  const { repository } = site.community.settings;
  if (!repository || opener.type !== 'question' || opener.closed || opener.locked) return [];
  const issue = issueAbout(site, repository, subjectOf(site, opener), 'answer');
  const { dir: folder, name } = posix.parse(opener.file);
  // A thread of one file has no folder that an answer could be added to.
  if (name.toLowerCase() !== 'question') return [issue];
  const taken = new Set(answers.map(({ file }) => posix.parse(file).name));
  let number = answers.length + 1;
  while (taken.has(`answer-${number}`)) number++;
  const url = newFileUrl(repository, { folder, name: `answer-${number}.md`, text: '' });
  return anyoneCanEdit(repository)
    ? [{ name: issue.name, url }]
    : [issue, { name: site.say('forge.addFile'), url }];
}

export function editLinks(site: ThreadSite, subject: IssueSubject): Link[] {
  const { repository } = site.community.settings;
  if (!repository) return [];
  const edit = { name: site.say('forge.edit'), url: editFileUrl(repository, subject.file) };
  return anyoneCanEdit(repository)
    ? [edit]
    : [issueAbout(site, repository, subject, 'suggestEdit'), edit];
}

/** What a reader can do about a post. A locked one can only be flagged. */
export function forgeActions(site: ThreadSite, post: Post): Link[] {
  const onGitHub = discussionLinks(site, post, ['vote', 'comment', 'edit']);
  if (onGitHub) return onGitHub;
  const { repository } = site.community.settings;
  if (!repository) return [];
  const subject = subjectOf(site, post);
  const flag = issueAbout(site, repository, subject, 'flag');
  if (post.locked) return [flag];
  return [...editLinks(site, subject), issueAbout(site, repository, subject, 'comment'), flag];
}
