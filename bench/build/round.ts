import {
  appendFileSync,
  existsSync,
  mkdirSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../../src/build/folders.ts';
import type { Post } from '../../src/model/post.ts';
import { readIntoMemory, responsa, type Run, sizeOf } from './measure.ts';
import { buildWith, type Peer } from './peers.ts';
import { buildInShares } from './shares.ts';

export interface Result extends Run {
  readonly output?: ReturnType<typeof sizeOf>;
}

/** Each side's result, by the name of its row. A peer that failed has none. */
export type Round = ReadonlyMap<string, Result>;

export interface Subject {
  readonly site: string;
  /** All of them, if there are peers. */
  readonly posts: readonly Post[];
  /** Whether to build it in shares too. */
  readonly shares: boolean;
  /** The post that is edited. */
  readonly answer: Post;
  readonly peers: readonly Peer[];
}

export const rows = {
  cold: 'Responsa, cold',
  unchanged: 'Responsa, nothing changed',
  edited: 'Responsa, one post edited',
  added: 'Responsa, one post added',
  checked: 'Responsa, check',
  exported: 'Responsa, export',
  restored: 'Responsa, fresh checkout with the cache',
  share: 'Responsa, slowest of 4 shares',
  merge: 'Responsa, merge',
  indexAfter: (peer: Peer): string => `Pagefind after ${peer.name}`,
};

const address = ['--site-url', 'https://example.org'];

/** Builds the site from nothing, changes and rebuilds it, and then runs the peers. */
export async function runRound(
  { site, posts, answer, peers, shares }: Subject,
  folder: string,
  number: number,
): Promise<Round> {
  mkdirSync(folder);
  // Moved, since deleting them would keep the disk busy during the build.
  for (const name of ['dist', '.responsa']) {
    if (existsSync(join(site, name))) renameSync(join(site, name), join(folder, name));
  }
  readIntoMemory(join(site, 'content'));
  const round = new Map<string, Result>();
  const build = (): Promise<Run> => responsa('build', site, ...address);
  round.set(rows.cold, { ...(await build()), output: sizeOf(join(site, 'dist')) });
  round.set(rows.unchanged, await build());

  // Many different words, since each changes a file of the index.
  const text = posts
    .slice(0, 5)
    .map(({ body }) => body.replace(/\P{L}+/gu, ' ').trim())
    .join('\n\n');
  appendFileSync(join(site, answer.file), `\n${text}\n`);
  round.set(rows.edited, await build());
  const matter = 'type: question\ntitle: A new question\ncreated: 2030-01-01';
  writeFileSync(join(site, `content/posts/new-${number}.md`), `---\n${matter}\n---\n\n${text}\n`);
  round.set(rows.added, await build());

  round.set(rows.checked, await responsa('check', site));
  round.set(rows.exported, await responsa('export', site));

  if (shares) {
    const { slowest, merge } = await buildInShares(site, address, join(folder, 'shares'));
    round.set(rows.share, slowest).set(rows.merge, merge);
  }

  if (peers.length > 0) {
    // A checkout makes every file new, and a forge's cache brings no output.
    renameSync(join(site, 'dist'), join(folder, 'last-dist'));
    const now = new Date();
    for (const path of filesIn(join(site, 'content'))) {
      utimesSync(join(site, 'content', path), now, now);
    }
    round.set(rows.restored, await build());
  }

  for (const peer of peers) {
    try {
      const { pages, index } = await buildWith(peer, posts, join(folder, peer.name));
      round.set(peer.name, pages);
      round.set(rows.indexAfter(peer), {
        ...index,
        output: sizeOf(join(folder, peer.name, 'dist')),
      });
    } catch (error) {
      console.log(`${peer.name} did not finish: ${String(error)}`);
    }
  }
  return round;
}
