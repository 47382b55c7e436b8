import { importStackExchange } from '../../src/importers/stackexchange/index.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer, type Rendered } from '../../src/markdown/index.ts';
import type { Community } from '../../src/model/community.ts';
import type { Post } from '../../src/model/post.ts';
import { Routes } from '../../src/model/routes.ts';
import { digestOf } from '../../src/site/data/thread/digest.ts';
import type { Digest } from '../../src/site/site.ts';

export interface Corpus {
  readonly community: Community;
  readonly bodies: ReadonlyMap<Post, Pick<Rendered, 'html' | 'text'>>;
  readonly digests: ReadonlyMap<string, Digest>;
}

export async function corpusOfSite(site: string): Promise<Corpus> {
  const { community } = await loadCommunity(site);
  const attachments = new Attachments(site);
  const renderer = await createRenderer({ community, routes: new Routes(), attachments });
  const bodies = new Map<Post, Rendered>();
  for (const post of community.posts.values()) bodies.set(post, await renderer.document(post));
  const digests = new Map<string, Digest>();
  for (const [id, thread] of community.threads) {
    digests.set(id, await digestOf({ renderer }, thread));
  }
  return { community, bodies, digests };
}

export async function corpusOfDump(source: string, site: string): Promise<Corpus> {
  await importStackExchange({ source, site });
  return corpusOfSite(site);
}

/** Their links leave with them. */
export function withoutThreads({ community, ...rest }: Corpus, ids: ReadonlySet<string>): Corpus {
  const threads = new Map([...community.threads].filter(([id]) => !ids.has(id)));
  const posts = new Map([...community.posts].filter(([, { thread }]) => !ids.has(thread)));
  return { ...rest, community: { ...community, threads, posts } };
}
