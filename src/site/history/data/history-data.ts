import type { Feature } from '../../../markdown/rendered.ts';
import type { Renderer } from '../../../markdown/renderer.ts';
import type { Document } from '../../../model/document.ts';
import type { Post, PostType } from '../../../model/post.ts';
import type { Routes } from '../../../model/routes.ts';
import type { Votes } from '../../../model/votes.ts';
import { actView, type ActView } from '../../data/parts/act.ts';
import { pagingOf, type Paging } from '../../data/parts/paging.ts';
import type { Lookups, Remember } from '../../site.ts';
import { historySpeaker } from '../words.ts';
import { listedRevisions, olderRevisions, type OlderRevisions } from './older-revisions.ts';
import type { PageSpan } from './page-spans.ts';
import { pageUrl, type PageTable } from './page-table.ts';
import { revisionEntry, type Formatted, type RevisionEntry } from './revision-entry.ts';
import { timelineOf, type Entry } from './timeline.ts';

export interface HistoryPart {
  /** Null for the thread's opener. */
  readonly answer: string | null;
  readonly creation: ActView;
}

export interface HistoryData {
  readonly title: string;
  readonly titleHtml: string;
  /** Absent means the site's. */
  readonly language?: string | undefined;
  readonly excerpt: string;
  readonly backUrl: string;
  /** `null` for a tag's wiki or a help page. */
  readonly post: { readonly type: PostType; readonly votes: Votes } | null;
  /** Only on a page that a thread's posts share. */
  readonly part?: HistoryPart | undefined;
  readonly revisionCount: number;
  /** The numbers of the revisions that are not hidden, oldest first. */
  readonly visible: readonly number[];
  /** Newest first. */
  readonly entries: readonly Entry[];
  readonly features: readonly Feature[];
  /** These are `null` unless the history has several pages. */
  readonly pages: PageTable | null;
  readonly paging: Paging | null;
  readonly older: OlderRevisions | null;
}

export interface HistorySources {
  readonly document: Document;
  readonly post: Post | null;
  /** That of the history's first page. */
  readonly url: string;
  readonly backUrl: string;
  readonly community: Lookups;
  readonly routes: Routes;
  readonly renderer: Renderer;
  readonly remember: Remember;
  /** Whether the page has other posts' histories too. */
  readonly isPart?: boolean;
}

/** Earlier revisions are formatted, newest first, until their Markdown comes to this much. */
export const maxFormattedCharacters = 2_000_000;

/** The number of the oldest revision that is formatted. */
function oldestFormatted({ revisions }: Document): number {
  let [number, characters] = [revisions.length, 0];
  for (; number > 1 && characters < maxFormattedCharacters; number--) {
    characters += revisions[number - 2]?.body.length ?? 0;
  }
  return number;
}

/**
 * All that one history page of a post, a tag's wiki or a help page shows, as plain JSON. Page 0 has
 * no revision, and lists them all.
 */
export async function historyData(
  sources: HistorySources,
  spans: readonly PageSpan[],
  page: number,
): Promise<HistoryData> {
  const { document, post, url, backUrl, isPart, ...shared } = sources;
  const { title, revisions } = document;
  const { renderer, community } = shared;
  const context = { ...shared, say: historySpeaker(community.settings) };
  const pages = { url, newest: revisions.length, oldest: spans.map(({ oldest }) => oldest) };
  const answer = isPart && post?.type === 'answer' ? post.id : null;
  const span = spans[page - 1] ?? { newest: 0, oldest: 1 };

  // The current text is asked for as its own page asks for it, so that it is rendered only once.
  const current = await renderer.document(document);
  const formattedFrom = oldestFormatted(document);
  const entries: RevisionEntry[] = [];
  for (const revision of revisions.slice(span.oldest - 1, span.newest)) {
    const { number, hidden } = revision;
    let rendered: Formatted | null = null;
    if (number === revisions.length) rendered = current;
    else if (!hidden && number >= formattedFrom) {
      rendered = await renderer.revision(document, revision);
    }
    const previous = revisions[number - 2];
    entries.push(
      revisionEntry({ document, pages, answer, revision, previous, post, rendered }, context),
    );
  }
  const isPaged = spans.length > 1 || page === 0;
  let older: OlderRevisions | null = null;
  if (page === 0) {
    older = { listed: listedRevisions(revisions, pages, context, answer), origins: [] };
  } else if (page === 1 && isPaged) older = olderRevisions(revisions, pages, context);
  return {
    title,
    titleHtml: renderer.title(document).html,
    ...(document.language && { language: document.language }),
    excerpt: current.excerpt,
    backUrl,
    post: post && { type: post.type, votes: post.votes },
    ...(isPart &&
      post && {
        part: { answer, creation: actView(context, { author: post.author, date: post.created }) },
      }),
    revisionCount: revisions.length,
    visible: revisions.filter(({ hidden }) => !hidden).map(({ number }) => number),
    entries: timelineOf(entries, post, context),
    features: [...new Set(entries.flatMap(({ whole }) => whole?.rendered?.features ?? []))],
    pages: isPaged ? pages : null,
    paging: page === 0 ? null : pagingOf(page, spans.length, (to) => pageUrl(pages, to)),
    older,
  };
}
