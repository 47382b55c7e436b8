import { posix } from 'node:path';
import type { Document } from '../model/document.ts';
import { nearest } from '../model/nearest.ts';
import type { Post } from '../model/post.ts';
import { ContentError, isError } from '../model/problem.ts';
import { type PostSummary, wholePost } from '../model/summary.ts';
import { UsageError } from '../model/usage-error.ts';
import { sitePath, type Workspace } from './workspace.ts';

/** The folder of a thread's answers. A thread of one file has it beside that file. */
export function threadFolder({ file }: PostSummary): string {
  const inOwnFolder = /^content\/posts\/[^/]+\/[^/]+$/i.test(file);
  return inOwnFolder ? posix.dirname(file) : `content/posts/${posix.parse(file).name}`;
}

function notFound(name: string, { community, problems }: Workspace, path?: string): Error {
  const faults = problems.filter((problem) => isError(problem) && problem.file === path);
  if (faults.length > 0) return new ContentError(faults);
  const meant = nearest(name, community.posts.keys());
  const wayOut =
    meant === null
      ? 'Give the id or the file of one that is neither a draft nor deleted.'
      : `Did you mean "${meant}"?`;
  return new UsageError(`"${name}" is no published post of this site. ${wayOut}`);
}

/** Finds a post by its id, its file, or its thread's folder. */
export function findPost(name: string, workspace: Workspace): Post {
  const { posts, threads } = workspace.community;
  const path = sitePath(name, workspace);
  const folders = [path, `content/posts/${name.normalize('NFC')}`];
  const post =
    posts.get(name.normalize('NFC')) ??
    [...posts.values()].find(({ file }) => file.normalize('NFC') === path) ??
    [...threads.values()].find(({ opener }) =>
      folders.includes(threadFolder(opener).normalize('NFC')),
    )?.opener;
  if (!post) throw notFound(name, workspace, path);
  return wholePost(post, workspace.wholeThread);
}

/** As `findPost`, but a tag's wiki or a help page is found too, by its file. */
export function findDocument(name: string, workspace: Workspace): Document | Post {
  const { tags, help } = workspace.community;
  const path = sitePath(name, workspace);
  const pages = [...help.values(), ...[...tags.values()].flatMap(({ history }) => history ?? [])];
  return pages.find(({ file }) => file.normalize('NFC') === path) ?? findPost(name, workspace);
}
