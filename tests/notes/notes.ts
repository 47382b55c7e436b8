import { expect } from 'vitest';
import { checkSite } from '../../src/build/check-site.ts';
import { SiteOpener } from '../../src/build/in-memory/site-opener.ts';
import { groupWarnings } from '../../src/model/grouped-warnings.ts';
import { formatProblem } from '../../src/model/problem.ts';
import { loadSite } from '../loader/load.ts';
import { writeFiles } from '../support/sites.ts';

type Files = Parameters<typeof writeFiles>[0];

/** A site whose own folder holds these files, and is its folder of notes unless they say otherwise. */
export function writeNotes(files: Files, site?: string) {
  return writeFiles({ 'content/site.yaml': 'folders: [.]', ...files }, site);
}

export function loadNotes(files: Files) {
  return loadSite(writeNotes(files));
}

/** The posts of a site that must have no problem. */
export async function notesIn(files: Files) {
  const { posts, problems } = await loadNotes(files);
  expect(problems).toEqual([]);
  return [...posts.values()];
}

export async function filesPublished(files: Files) {
  return (await notesIn(files)).map(({ file }) => file).sort();
}

export async function noteFrom(text: string | Uint8Array, file = 'a.md') {
  return (await notesIn({ [file]: text }))[0];
}

export async function openNotes(files: Files) {
  const siteDir = writeNotes(files);
  const opened = await new SiteOpener({ siteDir }).open();
  const checked = await checkSite(siteDir, async (_, work) => work(() => undefined));
  expect(groupWarnings(checked.problems, checked.community)).toEqual(opened.problems);
  const { community, renderer } = opened.site;
  return {
    ...opened,
    problems: checked.problems.map(formatProblem),
    groupedProblems: opened.problems.map(formatProblem),
    async html(file = 'a.md') {
      const post = [...community.posts.values()].find((each) => each.file === file);
      if (!post) throw new Error(`${file} is not published.`);
      return (await renderer.document(post)).html;
    },
  };
}

/** The HTML of `a.md`, in a site that must have no problem. */
export async function htmlOf(markdown: string, others: Files = {}) {
  const site = await openNotes({ 'a.md': markdown, ...others });
  expect(site.problems).toEqual([]);
  return site.html();
}

export const vault = { '.obsidian/app.json': '{}' };
export const jekyll = { '_config.yml': 'title: A blog' };
export const hugo = { 'hugo.toml': 'title = "A blog"' };
export const zola = { 'config.toml': 'base_url = "https://example.org"' };
export const docusaurus = { 'docusaurus.config.js': 'throw new Error("Never run.");' };

export const pixel = Buffer.from(
  'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7',
  'base64',
);
