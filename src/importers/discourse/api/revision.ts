import type { Nodes } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { z } from 'zod';
import { elementsIn, hasClass, textIn } from '../../../markdown/html/nodes.ts';
import { date, flag, id, optional, tags, words } from './topic.ts';

/** What an edit found and what it left. Either is absent where it is unknown or hidden. */
export interface Change<Value> {
  readonly before?: Value | undefined;
  readonly after?: Value | undefined;
}

/** The source is only to be had from a table with the old text on the left, the new on the right. */
function sidesOfTable(html: string): Change<string> {
  const rows = elementsIn(fromHtml(html, { fragment: true })).filter((row) => row.tagName === 'tr');
  const cells = rows.map((row) => row.children.filter((cell) => cell.type === 'element'));
  const column = (index: number): string =>
    cells
      .flatMap((row) => row[index] ?? [])
      .map(textIn)
      .join('');
  return { before: column(0), after: column(1) };
}

function textWithout(node: Nodes, mark: 'ins' | 'del'): string {
  if (node.type === 'element' && (node.tagName === mark || hasClass(node, `diff-${mark}`))) {
    return '';
  }
  if (!('children' in node)) return textIn(node);
  return node.children.map((child) => textWithout(child, mark)).join('');
}

const titleChanges = z.object({ inline: words, side_by_side: words }).transform((diff) => {
  const { children } = fromHtml(diff.side_by_side ?? '', { fragment: true });
  const sides = children.filter((side) => side.type === 'element');
  const inline = fromHtml(diff.inline ?? '', { fragment: true });
  const [before, after] =
    sides.length === 2
      ? sides.map(textIn)
      : [textWithout(inline, 'ins'), textWithout(inline, 'del')];
  return { before: before?.trim() || undefined, after: after?.trim() || undefined };
});

/** `/posts/<id>/revisions/<n>.json`. A moderator's key is given hidden text, which stops here. */
export const revision = z
  .object({
    created_at: date,
    username: words,
    display_username: words,
    edit_reason: words,
    first_revision: optional(id),
    current_revision: optional(id),
    next_revision: optional(id),
    previous_hidden: flag,
    current_hidden: flag,
    body_changes: optional(z.object({ side_by_side_markdown: z.string().transform(sidesOfTable) })),
    title_changes: optional(titleChanges),
    tags_changes: optional(z.object({ previous: tags, current: tags })),
  })
  .transform((reply) => {
    const { previous_hidden: hidesBefore, current_hidden: hidesAfter, tags_changes } = reply;
    const shown = <Value>({ before, after }: Change<Value> = {}): Change<Value> => ({
      before: hidesBefore ? undefined : before,
      after: hidesAfter ? undefined : after,
    });
    return {
      number: reply.current_revision,
      first: reply.first_revision,
      next: reply.next_revision,
      author: reply.display_username ?? reply.username,
      date: reply.created_at,
      reason: hidesAfter ? undefined : reply.edit_reason,
      hidesBefore,
      hidesAfter,
      body: shown(reply.body_changes?.side_by_side_markdown),
      title: shown(reply.title_changes),
      tags: shown({ before: tags_changes?.previous, after: tags_changes?.current }),
    };
  });

/** One edit of a post. */
export type Revision = z.output<typeof revision>;
