import { tidyBody } from '../../entry.ts';
import { markdownFromHtml } from '../../html/markdown.ts';
import type { HistoryRecord, PostRecord } from '../dump/records.ts';
import type { Conversion } from './conversion.ts';
import { separateFormulas } from './html-formulas.ts';
import { linkTitles } from './link-titles.ts';
import { revisionsOf, type DumpRevision, type Edit } from './revisions.ts';

export interface PostText {
  /** Oldest first, and never empty. */
  readonly revisions: readonly DumpRevision[];
  /** Known even where the text before it is not. */
  readonly lastEdit: Edit | undefined;
  /** Front matter that says how to render the current text. */
  readonly rendering: { dialect?: 'commonmark'; linkTitles?: Record<string, string> };
}

/** A post's Markdown as it was written or, where the history lacks that, made from its HTML. */
export function postText(
  post: PostRecord,
  history: readonly HistoryRecord[],
  { dump, report, say }: Conversion,
): PostText {
  const revisions = revisionsOf(post, history, say);
  const current = revisions.at(-1);
  const lastEdit = revisions.length > 1 ? current : undefined;
  // A row of the history may lack its text, while Posts.xml has the post.
  if (current && (current.body !== '' || post.html.trim() === '')) {
    return {
      revisions,
      lastEdit,
      rendering: { linkTitles: linkTitles(current.body, post.html) },
    };
  }
  const { title, tags, owner, created, lastEditor, lastEdited } = post;
  const { delimiter } = dump.math;
  const body = tidyBody(
    markdownFromHtml(post.html, {
      hasMath: delimiter !== null,
      prepare: (tree) => {
        if (delimiter) separateFormulas(tree, delimiter);
      },
    }),
  );
  if (body !== '') report.written.add(convertedFromHtml);
  const rendering = { dialect: 'commonmark' } as const;
  if (current) return { revisions: revisions.with(-1, { ...current, body }), lastEdit, rendering };
  return {
    revisions: [{ by: owner, date: created, title, tags, body }],
    lastEdit: lastEdited === undefined ? undefined : { by: lastEditor, date: lastEdited },
    rendering,
  };
}

export const convertedFromHtml = 'bodies converted from HTML';

/** The `edited` key. */
export function editedKey(edit: Edit | undefined, { authors }: Conversion): object | undefined {
  if (!edit) return undefined;
  const { by, date, summary, rollbackTo } = edit;
  return { author: authors.keyOf(by), date, summary, rollbackTo };
}
