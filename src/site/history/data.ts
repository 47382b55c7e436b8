import type { Feature, Renderer } from '../../markdown/renderer.ts';
import type { Community } from '../../model/community.ts';
import type { Document } from '../../model/document.ts';
import type { Post, PostType } from '../../model/post.ts';
import type { Routes } from '../../model/routes.ts';
import type { Votes } from '../../model/votes.ts';
import type { Remember } from '../site.ts';
import { revisionEntry, type Formatted } from './revision-entry.ts';
import { historySpeaker } from './words.ts';
import { timelineOf, type Entry } from './timeline.ts';

export interface HistoryData {
  readonly title: string;
  readonly titleHtml: string;
  readonly excerpt: string;
  readonly backUrl: string;
  /** `null` for a tag's wiki or a help page. */
  readonly post: { readonly type: PostType; readonly votes: Votes } | null;
  readonly revisionCount: number;
  /** The numbers of the revisions that are not hidden, oldest first. */
  readonly visible: readonly number[];
  /** Newest first. */
  readonly entries: readonly Entry[];
  readonly features: readonly Feature[];
}

export interface HistorySources {
  readonly document: Document;
  readonly post: Post | null;
  readonly backUrl: string;
  readonly community: Community;
  readonly routes: Routes;
  readonly renderer: Renderer;
  readonly remember: Remember;
}

/** Earlier revisions are formatted, newest first, until their Markdown comes to this much. */
export const maxFormattedCharacters = 2_000_000;

async function renderRevisions({
  document,
  renderer,
}: HistorySources): Promise<(Formatted | null)[]> {
  // The current text is asked for as its own page asks for it, so that it is rendered only once.
  const rendered: (Formatted | null)[] = [await renderer.document(document)];
  let characters = 0;
  for (const revision of document.revisions.slice(0, -1).reverse()) {
    const wanted = !revision.hidden && characters < maxFormattedCharacters;
    rendered.push(wanted ? await renderer.revision(document, revision) : null);
    characters += revision.body.length;
  }
  return rendered.reverse();
}

/** All that the history page of a post, a tag's wiki or a help page shows, as plain JSON. */
export async function historyData(sources: HistorySources): Promise<HistoryData> {
  const { document, post, backUrl, community, routes, renderer, remember } = sources;
  const { title, revisions } = document;
  const context = {
    community,
    routes,
    renderer,
    remember,
    say: historySpeaker(community.settings),
  };
  const rendered = await renderRevisions(sources);
  const entries = revisions.map((revision, index) =>
    revisionEntry(
      { revision, previous: revisions[index - 1], post, rendered: rendered[index] ?? null },
      context,
    ),
  );
  return {
    title,
    titleHtml: renderer.title(document).html,
    excerpt: rendered.at(-1)?.excerpt ?? '',
    backUrl,
    post: post && { type: post.type, votes: post.votes },
    revisionCount: revisions.length,
    visible: revisions.filter(({ hidden }) => !hidden).map(({ number }) => number),
    entries: timelineOf(entries, post, context),
    features: [...new Set(rendered.flatMap((body) => body?.features ?? []))],
  };
}
