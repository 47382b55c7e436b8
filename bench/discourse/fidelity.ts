import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importSite } from '../../src/importers/discourse/index.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import type { Post } from '../../src/model/post.ts';
import { Routes } from '../../src/model/routes.ts';
import { cookedText, renderedText } from './visible-text.ts';

export interface SavedTopic {
  id: number;
  post_stream: {
    stream: number[];
    posts: { id: number; post_number: number; cooked: string; raw?: string }[];
  };
}

export function savedTopics(folder: string): SavedTopic[] {
  return readdirSync(folder)
    .filter((name) => /^\d+\.json$/.test(name))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as SavedTopic);
}

export interface Comparison {
  readonly post: Post;
  readonly hasRaw: boolean;
  /** The text that Discourse showed, and the text here. */
  readonly shown: string;
  readonly ours: string;
}

/** Imports, loads and renders a folder of saved topics as a user would. */
export async function compareForum(folder: string): Promise<Comparison[]> {
  const site = mkdtempSync(join(tmpdir(), 'responsa-fidelity-'));
  try {
    await importSite({ source: folder, site, origin: 'https://forum.example.org' });
    const { community } = await loadCommunity(site);
    const attachments = new Attachments(site);
    const renderer = await createRenderer({ community, routes: new Routes(), attachments });
    const comparisons: Comparison[] = [];
    for (const { id, post_stream } of savedTopics(folder)) {
      for (const { post_number, cooked, raw } of post_stream.posts) {
        const post = community.posts.get(post_number === 1 ? `${id}` : `${id}-${post_number}`);
        if (!post) continue;
        const previews = Object.entries(post.linkTitles).filter(([url]) => !url.startsWith('#'));
        const { html } = await renderer.document(post);
        const ours = renderedText(
          html,
          previews.map(([, title]) => title),
        );
        comparisons.push({ post, hasRaw: raw !== undefined, shown: cookedText(cooked), ours });
      }
    }
    return comparisons;
  } finally {
    rmSync(site, { recursive: true, force: true });
  }
}
