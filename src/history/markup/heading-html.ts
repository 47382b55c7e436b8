import { Effort } from '../text/effort.ts';
import { alignedBy, matchesOf } from '../text/matches.ts';
import { spansBetween } from '../text/word-diff.ts';
import type { Span } from '../text/spans.ts';
import { escapeText, markTags, spansHtml } from './spans-html.ts';

/** For a name, such as a category's, of which no part is kept. */
export function wholeDiffHtml(before: string, after: string): string {
  return spansHtml([
    { kind: 'removed', text: before },
    { kind: 'added', text: after },
  ]);
}

/** For a title or an excerpt. */
export function phraseDiffHtml(before: string, after: string): string {
  return spansHtml(spansBetween([{ text: before, code: false }], [{ text: after, code: false }]));
}

/** Tags are compared whole. The text of each side is its tags with a space between them. */
export function tagsDiffHtml(before: readonly string[], after: readonly string[]): string {
  const seen = { old: false, new: false };
  function tagHtml(kind: Span['kind'], name: string): string {
    const [onOld, onNew] = [kind !== 'added', kind !== 'removed'];
    const [oldSpace, newSpace] = [onOld && seen.old, onNew && seen.new];
    const oneSpace = `<span data-side="${oldSpace ? 'old' : 'new'}"> </span>`;
    const space = oldSpace && newSpace ? ' ' : oldSpace || newSpace ? oneSpace : '';
    seen.old ||= onOld;
    seen.new ||= onNew;
    const tag = kind === 'same' ? 'span' : markTags[kind];
    return `${space}<${tag} class="tag">${escapeText(name)}</${tag}>`;
  }
  const tagsHtml = (kind: Span['kind'], names: readonly string[]): string =>
    names.map((name) => tagHtml(kind, name)).join('');

  const matches = matchesOf(before, after, new Effort(0)) ?? [];
  return alignedBy(matches, before, after)
    .map((part) =>
      part.paired
        ? tagsHtml('same', part.after)
        : tagsHtml('removed', part.before) + tagsHtml('added', part.after),
    )
    .join('');
}
