import { importStackExchange } from '../../src/importers/stackexchange/index.ts';
import { Attachments } from '../../src/loader/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer, type Rendered } from '../../src/markdown/index.ts';
import type { Community } from '../../src/model/community.ts';
import type { Post } from '../../src/model/post.ts';
import { Routes } from '../../src/model/routes.ts';

export interface Corpus {
  readonly community: Community;
  readonly bodies: ReadonlyMap<Post, Pick<Rendered, 'html' | 'text'>>;
}

export async function corpusOfSite(site: string): Promise<Corpus> {
  const { community } = await loadCommunity(site);
  const attachments = new Attachments(site);
  const renderer = await createRenderer({ community, routes: new Routes(), attachments });
  const bodies = new Map<Post, Rendered>();
  for (const post of community.posts.values()) bodies.set(post, await renderer.document(post));
  return { community, bodies };
}

export async function corpusOfDump(source: string, site: string): Promise<Corpus> {
  await importStackExchange({ source, site });
  return corpusOfSite(site);
}

export function withoutThreads({ community, bodies }: Corpus, ids: ReadonlySet<string>): Corpus {
  const threads = new Map([...community.threads].filter(([id]) => !ids.has(id)));
  const posts = new Map([...community.posts].filter(([, { thread }]) => !ids.has(thread)));
  return { community: { ...community, threads, posts }, bodies };
}
