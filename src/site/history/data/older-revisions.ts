import { blame } from '../../../history/blame.ts';
import { opening } from '../../../history/summary/passages.ts';
import type { Revision } from '../../../model/document.ts';
import { revisionAnchor } from '../../../model/shared-pages.ts';
import type { HistoryContext } from './context.ts';
import { listedSummaryLength } from './page-spans.ts';
import { pageUrlOf, type PageTable } from './page-table.ts';
import { bylineOf, type Byline } from './revision-entry.ts';

export interface ListedRevision extends Byline {
  readonly number: number;
  readonly anchor: string;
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

/** Newest first. `answer` is given for a list on the page of an answer's thread. */
export function listedRevisions(
  revisions: readonly Revision[],
  pages: PageTable,
  context: HistoryContext,
  answer: string | null = null,
): ListedRevision[] {
  return revisions.toReversed().map((revision) => ({
    number: revision.number,
    anchor: revisionAnchor(revision.number, answer),
    url: `${pageUrlOf(pages, revision.number)}#${revision.number}`,
    summary: revision.summary && opening(revision.summary, listedSummaryLength),
    ...bylineOf(revision, context),
  }));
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
    listed: listedRevisions(revisions.slice(0, (pages.oldest[0] ?? 1) - 1), pages, context),
    origins: origins.map((origin) => first + origin + 1),
  };
}
