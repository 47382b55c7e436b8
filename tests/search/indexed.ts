import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { stringify } from 'yaml';
import { putInto } from '../../src/build/folders.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import { Routes } from '../../src/model/routes.ts';
import type { SearchOptions } from '../../src/search/engine.ts';
import { linkCountsOf, writeSearchIndex, type IndexOptions } from '../../src/search/index.ts';
import { noticeText } from '../../src/search/matching/notices.ts';
import { openFolder } from '../../src/search/search-folder.ts';
import { digestOf } from '../../src/site/data/thread/digest.ts';
import type { Digest } from '../../src/site/site.ts';
import { temporaryFolder, writeFiles } from '../support/sites.ts';

/** Writes a site's index without building its pages, and opens it. */
export async function indexSite(site: string, options: Partial<IndexOptions> = {}) {
  const { community } = await loadCommunity(site);
  const routes = options.routes ?? new Routes();
  const renderer = await createRenderer({ community, routes, attachments: new Attachments(site) });
  const textOf: IndexOptions['textOf'] = async (post) => (await renderer.document(post)).text;
  const digests = new Map<string, Digest>();
  for (const [id, thread] of community.threads) {
    digests.set(id, await digestOf({ renderer }, thread));
  }
  const links = linkCountsOf({ community, digests });
  const outDir = join(temporaryFolder(), 'dist');
  await writeSearchIndex({ community, routes, put: putInto(outDir), textOf, links, ...options });
  const engine = await openFolder(outDir);
  const ranked = async (query: string, given?: SearchOptions) =>
    (await engine.search(query, given)).results.map(({ id }) => id);
  return {
    community,
    textOf,
    links,
    outDir,
    engine,
    ranked,
    threads: async (query: string, given?: SearchOptions) =>
      (await engine.threads(query, given)).threads.map(({ id }) => id),
    ids: async (query: string, given?: SearchOptions) => (await ranked(query, given)).sort(),
    notices: async (query: string) =>
      (await engine.search(query, { limit: 0 })).notices.map((notice) =>
        noticeText(notice, engine.say),
      ),
  };
}

export type Indexed = Awaited<ReturnType<typeof indexSite>>;

/** All files below a folder, by their paths in it. */
export function filesOf(folder: string) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]),
  );
}

export function post(frontMatter: object, body: string) {
  return `---\n${stringify(frontMatter)}---\n\n${body}\n`;
}

/** A site of one article per body, with the key as its id. */
export function articles(bodies: Record<string, string>, settings = 'title: Sample') {
  const posts = Object.entries(bodies).map(([id, body]) => [
    `content/posts/${id}.md`,
    post({ title: 'Untitled' }, body),
  ]);
  return writeFiles({ 'content/site.yaml': settings, ...Object.fromEntries(posts) });
}

export async function searchFolder(folder: string, query: string, options) {
  return (await openFolder(folder)).search(query, options);
}
