import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { importStackExchange } from '../../src/importers/stackexchange/index.ts';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { loadCommunity } from '../../src/loader/index.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import type { Community } from '../../src/model/community.ts';
import type { Post } from '../../src/model/post.ts';
import { Routes } from '../../src/model/routes.ts';
import type { MathDelimiter } from '../../src/model/settings.ts';
import { originTexts, renderedText, showsRawTex } from './visible-text.ts';

export type ToHtml = (post: Post) => Promise<string>;

export interface ImportedDump {
  readonly community: Community;
  readonly posts: readonly Post[];
  /** The text that Stack Exchange showed, by post. */
  readonly shown: ReadonlyMap<string, readonly string[]>;
  readonly responsa: ToHtml;
}

function textsIn(folder: string, delimiter: MathDelimiter | null): Map<string, string[]> {
  const bodies = new Map<string, string[]>();
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes: { Id, Body } }) => {
    if (Id) bodies.set(Id, originTexts(Body ?? '', delimiter));
  });
  parser.write(readFileSync(join(folder, 'Posts.xml'), 'utf8')).close();
  return bodies;
}

/** Imports and loads a dump as a user would. */
export async function importDump(folder: string): Promise<ImportedDump> {
  const scratch = mkdtempSync(join(tmpdir(), 'responsa-fidelity-'));
  try {
    const site = join(scratch, 'site');
    await importStackExchange({ source: folder, site });
    const { community } = await loadCommunity(site);
    const attachments = new Attachments(site);
    const renderer = await createRenderer({ community, routes: new Routes(), attachments });
    return {
      community,
      posts: [...community.posts.values()],
      shown: textsIn(folder, community.settings.mathDelimiter),
      responsa: async (post) => (await renderer.document(post)).html,
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export interface Faults {
  /** The ids of the posts whose text, blank space aside, is not what Stack Exchange showed. */
  readonly differing: string[];
  readonly rawTex: string[];
}

export async function faultsOf({ posts, shown }: ImportedDump, toHtml: ToHtml): Promise<Faults> {
  const faults: Faults = { differing: [], rawTex: [] };
  for (const post of posts) {
    const html = await toHtml(post);
    if (!shown.get(post.id)?.includes(renderedText(html))) faults.differing.push(post.id);
    if (showsRawTex(html)) faults.rawTex.push(post.id);
  }
  return faults;
}
