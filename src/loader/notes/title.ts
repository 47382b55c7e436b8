import type { Tool } from '../../model/note.ts';
import { bodyFrom, type Body } from '../text/front-matter.ts';
import { firstHeading } from '../text/heading.ts';
import { idFrom } from './names.ts';

/** What shows nothing, and so may stand above an opening heading. */
const unseen = /^(?:\s*(?:<!--[^]*?-->|import .* from .*|<a (?:name|id)=[^>]*><\/a>))*\s*/;

/**
 * A note's stated title, else its opening heading's, and the body below that heading. In a vault the
 * file's name is the title, so there, as beside a stated title, only a heading that repeats it goes.
 */
export function takeTitle(
  text: Body,
  stated: string | undefined,
  name: string,
  tool: Tool,
): Body & { readonly title: string | null } {
  const start = unseen.exec(text.body)?.[0].length ?? 0;
  const isIndented = /(?: {4}|\t)$/.test(text.body.slice(0, start));
  const heading = isIndented
    ? null
    : firstHeading(text.body.slice(start).split('\n', 2).join('\n'));
  const given = stated ?? (tool === 'obsidian' ? name : undefined);
  const typed = heading?.title.replace(/\s*\{:?\s*#[^{}]*\}$/, '') ?? '';
  if (!heading?.openingEnd || (given !== undefined && idFrom(given) !== idFrom(typed))) {
    return { ...text, title: stated ?? null };
  }
  const { body, bodyLine } = bodyFrom(text.body, start + heading.openingEnd);
  return {
    title: stated ?? (tool === 'obsidian' ? null : typed),
    body,
    bodyLine: text.bodyLine + bodyLine - 1,
  };
}
