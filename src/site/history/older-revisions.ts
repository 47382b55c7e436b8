import { blame } from '../../history/blame.ts';
import { opening } from '../../history/summary/passages.ts';
import type { Revision } from '../../model/document.ts';
import type { HistoryContext } from './context.ts';
import { listedSummaryLength } from './page-spans.ts';
import { pageUrlOf, type PageTable } from './page-table.ts';
import { bylineOf, type Byline } from './revision-entry.ts';

export interface ListedRevision extends Byline {
  readonly number: number;
  readonly url: string;
  readonly summary: string | null;
}

/** What the first page of a long history has of the others, so that `#<n>` and blame need none of them. */
export interface OlderRevisions {
  /** Newest first. */
  readonly listed: readonly ListedRevision[];
  /** For each paragraph of the current text, the number of the revision that last changed it. */
  readonly origins: readonly number[];
}

export function olderRevisions(
  revisions: readonly Revision[],
  pages: PageTable,
  context: HistoryContext,
): OlderRevisions {
  const first = revisions.findLastIndex(({ hidden }) => hidden) + 1;
  const sources = revisions.slice(first).map(({ body, formatting }) => ({ body, formatting }));
  const origins = context.remember(['blame', sources], () =>
    blame(sources).map(({ origin }) => origin),
  );
  return {
    listed: revisions
      .slice(0, (pages.oldest[0] ?? 1) - 1)
      .reverse()
      .map((revision) => ({
        number: revision.number,
        url: `${pageUrlOf(pages, revision.number)}#${revision.number}`,
        summary: revision.summary && opening(revision.summary, listedSummaryLength),
        ...bylineOf(revision, context),
      })),
    origins: origins.map((origin) => first + origin + 1),
  };
}
