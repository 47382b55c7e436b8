import { expect } from 'vitest';
import { Loader } from '../../src/loader/index.ts';
import { formatProblem } from '../../src/model/problem.ts';
import { writeFiles } from '../support/sites.ts';
import { readAsBuild } from '../build/read-as-build.ts';

type Files = Record<string, string | Uint8Array>;

/** Writes files, by their path within `content/`, into a new or given site. */
export function writeContent(files: Files, site?: string) {
  const entries = Object.entries(files).map(([path, text]) => [`content/${path}`, text]);
  return writeFiles(Object.fromEntries(entries), site);
}

/** A build reads each thread apart, so every site that a test loads must come out the same that way. */
export async function loadSite(site: string) {
  const { community, problems } = await new Loader(site).load();
  const built = await readAsBuild(site);
  const rest = ({ settings, users, tags, help }) => ({
    settings,
    users: [...users],
    tags: [...tags],
    help,
  });
  expect({ threads: built.threads, problems: built.problems, ...rest(built.community) }).toEqual({
    threads: [...community.threads.values()],
    problems,
    ...rest(community),
  });
  return { ...community, problems: problems.map(formatProblem) };
}

export function load(files: Files) {
  return loadSite(writeContent(files));
}

/** Loads a site that must have no problem, not even a warning. */
export async function loadClean(files: Files) {
  const site = await load(files);
  expect(site.problems).toEqual([]);
  return site;
}

export function markdown(frontMatter: string, body = 'Body.') {
  return `---\n${frontMatter}\n---\n\n${body}\n`;
}

/** The post in a site of one file, which must have no problem. */
export async function postFrom(text: string | Uint8Array) {
  const [post] = (await loadClean({ 'posts/a.md': text })).posts.values();
  return post;
}

export async function problemsOf(frontMatter: string) {
  return (await load({ 'posts/a.md': markdown(frontMatter) })).problems;
}
