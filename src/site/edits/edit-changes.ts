import { spansHtml } from '../../history/markup/spans-html.ts';
import type { Document } from '../../model/document.ts';
import { changesOf } from '../history/data/cached-changes.ts';
import { changedFields } from '../history/data/changes.ts';
import { historySpeaker } from '../history/words.ts';
import type { EditChanges, ThreadSite } from '../site.ts';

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
