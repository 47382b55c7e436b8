import { readdir, readFile } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { git, GitError } from './process.ts';

/** The state of the repository around a site. While it stays equal, so does the history. */
export interface Checkout {
  /** `content/`, or a folder of notes, from the site's folder. */
  readonly root: string;
  /** That folder on disk. Git runs there, as it may be a repository of its own. */
  readonly folder: string;
  /** Its path within the repository: empty, or with a final slash. */
  readonly prefix: string;
  readonly head: string;
  /** The commits at which a shallow clone's history is cut off; empty in a full one. */
  readonly shallow: string;
  readonly mailmap: string;
  /** The text of `.git-blame-ignore-revs`. */
  readonly ignoredRevisions: string;
  /** The remote that has the old files of a partial clone; null in a full one. */
  readonly partialFrom: string | null;
}

// No git, no repository, no content folder, no commit yet.
const nothingToRead = /^$|ENOENT|not a git repository|cannot change to|must be run in a work tree/i;

async function partialRemote(folder: string, packFolder: string): Promise<string | null> {
  const packs = await readdir(packFolder).catch(() => []);
  if (!packs.some((name) => name.endsWith('.promisor'))) return null;
  const settings = await text(git(folder, ['config', '--list', '-z']));
  const partial =
    /(?:^|\0)(?:remote\.([^\0\n]+)\.promisor\ntrue|extensions\.partialclone\n([^\0]+))/;
  const [, remote, ofOldGit] = partial.exec(settings) ?? [];
  return remote ?? ofOldGit ?? null;
}

/** Null where there is no history. `refusal` is git's reason for keeping one to itself. */
export async function findCheckout(
  siteDir: string,
  root = 'content',
): Promise<Checkout | { refusal: string } | null> {
  // Not `join`: above a site that is reached by a link, `..` is not what its name suggests.
  const folder = `${siteDir}${sep}${root}`;
  const questions = [
    '--show-toplevel',
    '--show-prefix',
    '--git-path',
    'shallow',
    '--git-path',
    'objects/pack',
  ];
  try {
    const answers = await text(git(folder, ['rev-parse', ...questions, '--verify', '-q', 'HEAD']));
    const [top = '', prefix = '', shallowFile = '', packs = '', head = ''] = answers.split('\n');
    const read = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
    const shallow = await read(resolve(top, prefix, shallowFile));
    const mailmap = await read(join(top, '.mailmap'));
    const ignoredRevisions = await read(join(top, '.git-blame-ignore-revs'));
    const partialFrom = await partialRemote(folder, resolve(top, prefix, packs));
    return { root, folder, prefix, head, shallow, mailmap, ignoredRevisions, partialFrom };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    return nothingToRead.test(error.message) ? null : { refusal: error.message };
  }
}
