import { hash } from 'node:crypto';
import { stringifyEntities } from 'stringify-entities';
import type { Thread } from '../../model/thread.ts';
import { absoluteUrl, type Site, type ThreadSite } from '../site.ts';
import { oldNoteAddresses } from './old-note-addresses.ts';
import { lowerCaseUserPaths } from './redirects.ts';
import type { SiteFile, TextFile } from './site-file.ts';

function escape(text: string): string {
  return stringifyEntities(text, { escapeOnly: true });
}

// A refresh drops the fragment, with which a link to the origin may name a comment of the answer.
const keepComment =
  'if(/^#comment/.test(location.hash))location.replace(document.links[0].pathname+location.hash)';
const keepCommentPolicy = `; script-src 'sha256-${hash('sha256', keepComment, 'base64')}'`;

function forward(
  site: ThreadSite,
  from: string,
  to: string,
  title: string,
  hasComments = false,
): TextFile {
  const keepsComment = hasComments && site.community.settings.originRedirects;
  const content = (): string =>
    [
      `<!doctype html><html lang="${escape(site.wording.language)}"><meta charset="utf-8">`,
      `<meta http-equiv="Content-Security-Policy" content="default-src 'none'${keepsComment ? keepCommentPolicy : ''}">`,
      `<meta http-equiv="refresh" content="0;url=${escape(to)}">`,
      '<meta name="robots" content="noindex"><meta name="color-scheme" content="light dark">',
      `<link rel="canonical" href="${escape(absoluteUrl(site, to.replace(/#.*/, '')))}">`,
      `<title>${escape(title)}</title>`,
      `<a href="${escape(to)}">${escape(site.say('forward.text', { title }))}</a>`,
      keepsComment ? `<script>${keepComment}</script>` : '',
      '</html>\n',
    ].join('');
  return { url: from, content };
}

/** Pages that lead from each answer's id to its thread. */
export function answerForwards(site: ThreadSite, { answers }: Thread): TextFile[] {
  const { routes } = site;
  return answers.map((post) =>
    forward(site, routes.thread(post.id), routes.post(post), post.title, post.comments.length > 0),
  );
}

/** Pages that lead from a note's old path, from another name of a category or user, and from a synonym. */
export function* forwards(site: Site): Generator<SiteFile> {
  const { community, routes } = site;
  for (const [url, post] of oldNoteAddresses(site)) {
    yield forward(site, url, routes.post(post), post.title);
  }
  const { categories } = community.settings;
  const taken = new Set(categories.map(({ id }) => routes.category(id).toLowerCase()));
  for (const { id, name, aliases = [] } of categories) {
    for (const url of aliases.map((alias) => routes.category(alias))) {
      if (!taken.has(url.toLowerCase())) yield forward(site, url, routes.category(id), name);
      taken.add(url.toLowerCase());
    }
  }
  // The 404 page of a compact site finds a user in either case.
  for (const [from, id] of routes.compact ? [] : lowerCaseUserPaths(site)) {
    yield forward(site, `${from}/`, routes.user(id), id);
  }
  for (const { name, synonyms } of community.tags.values()) {
    for (const synonym of synonyms) {
      yield forward(site, routes.tag(synonym), routes.tag(name), name);
    }
  }
}
