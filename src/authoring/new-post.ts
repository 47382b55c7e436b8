import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stemOf } from '../loader/folder/names.ts';
import { foldName } from '../loader/spelling.ts';
import { fileNameFor } from '../model/file-name.ts';
import { slugOf } from '../model/slug.ts';
import { UsageError } from '../model/usage-error.ts';
import { markdownFile } from './file-text.ts';
import { findPost, threadFolder } from './find-document.ts';
import { sign } from './signature.ts';
import type { Workspace } from './workspace.ts';

export interface NewThread {
  readonly type: 'question' | 'article';
  readonly title: string;
  readonly tags: readonly string[];
  readonly author?: string | undefined;
}

/** The names in use in a folder: by drafts too, which the community does not list. */
function namesIn(folder: string): Set<string> {
  return new Set((existsSync(folder) ? readdirSync(folder) : []).map(stemOf).map(foldName));
}

function idsIn({ community }: Workspace): Set<string> {
  return new Set(['search', ...community.posts.keys()].map(foldName));
}

function firstFree(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let copy = 2; isTaken(foldName(name)); copy++) name = `${stem}-${copy}`;
  return name;
}

function writePost(file: string, frontMatter: object): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, markdownFile(frontMatter, ''), { flag: 'wx' });
  return file;
}

/** Starts a thread in a folder named after its title, and returns the path of its file. */
export function newThread(thread: NewThread, workspace: Workspace): string {
  const { type, title, tags } = thread;
  const posts = join(workspace.site, 'content', 'posts');
  const [names, ids] = [namesIn(posts), idsIn(workspace)];
  const name = firstFree(
    fileNameFor(title) || type,
    // A name that needs escaping, such as `con`, is one that some system refuses.
    (candidate) => names.has(candidate) || ids.has(candidate) || slugOf(candidate) !== candidate,
  );
  const { author, date } = sign(workspace, thread.author);
  const frontMatter = { title, tags, author, created: date };
  return writePost(join(posts, name, `${type}.md`), frontMatter);
}

/** Starts an answer in the thread of the given post, and returns the path of its file. */
export function newAnswer(post: string, writer: string | undefined, workspace: Workspace): string {
  const question = findPost(findPost(post, workspace).thread, workspace);
  if (question.type !== 'question') {
    throw new UsageError(
      `"${question.id}" is an article, which takes no answers. To make it a question, write "type: question" in ${question.file}.`,
    );
  }
  const folder = join(workspace.site, threadFolder(question));
  const [names, ids] = [namesIn(folder), idsIn(workspace)];
  const { author, date } = sign(workspace, writer);
  const name = firstFree(
    fileNameFor(author ?? '') || 'new',
    (candidate) =>
      names.has(`answer-${candidate}`) || ids.has(foldName(`${question.id}-${candidate}`)),
  );
  return writePost(join(folder, `answer-${name}.md`), { author, created: date });
}
