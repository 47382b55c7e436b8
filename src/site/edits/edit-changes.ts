import { spansHtml } from '../../history/markup/spans-html.ts';
import type { Field } from '../../history/version.ts';
import type { Document } from '../../model/document.ts';
import { changesOf } from '../history/cached-changes.ts';
import { changedFields } from '../history/changes.ts';
import { historySpeaker } from '../history/words.ts';
import type { ThreadSite } from '../site.ts';

/** What the list of edits shows of one. */
export interface EditChanges {
  readonly wordsAdded: string;
  readonly wordsRemoved: string;
  readonly fields: readonly { readonly name: Field; readonly html: string }[];
  readonly passage: { readonly html: string; readonly moved: boolean } | null;
}

/** Null for a first revision, and after a hidden one. */
export function editChanges(
  site: ThreadSite,
  document: Document,
  number: number,
): EditChanges | null {
  const revision = document.revisions[number - 1];
  const changes =
    revision && changesOf(document, revision, { ...site, say: historySpeaker(site.wording) });
  if (!changes) return null;
  const passage = changes.firstPassage;
  return {
    wordsAdded: changes.wordsAdded,
    wordsRemoved: changes.wordsRemoved,
    fields: changedFields(changes),
    passage: passage && { html: spansHtml(passage.spans), moved: passage.moved },
  };
}
