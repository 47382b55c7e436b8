import { lastEdit, type Document } from '../../model/document.ts';

/** What a browser needs to tell whether a post was edited since it showed it, and to link to the diff. */
export interface PostRevisions {
  readonly current: number;
  /** The number of the last that is no mere formatting. */
  readonly edited: number;
  readonly hidden: readonly number[];
  readonly historyUrl: string;
}

/** `null` for a post that has only its first revision. */
export function postRevisions(document: Document, historyUrl: string): PostRevisions | null {
  const { revisions } = document;
  if (revisions.length === 1) return null;
  return {
    current: revisions.length,
    edited: lastEdit(document)?.number ?? 1,
    hidden: revisions.filter(({ hidden }) => hidden).map(({ number }) => number),
    historyUrl,
  };
}
