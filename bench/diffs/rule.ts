// The rule of the rendered diff: with the marks of one side taken out, the other side remains.
import { parseHTML } from 'linkedom';
import { renderedDiff } from '../../src/history/rendered/rendered-diff.ts';
import type { Side } from '../../src/history/text/spans.ts';
import type { Renderer } from '../../src/markdown/renderer.ts';
import type { Community } from '../../src/model/community.ts';
import { diffLabels } from '../../src/site/history/diff-words.ts';
import { historySpeaker } from '../../src/site/history/words.ts';
import { unitsOf, type Frame, type Unit } from './appearance.ts';

const labels = diffLabels(historySpeaker({ language: 'en', words: {} }));

const otherSide = {
  old: 'ins, .diff-part-added, [data-side="new"]',
  new: 'del, .diff-part-removed, [data-side="old"]',
};
const boxOfOtherSide = { old: '[data-change~="unboxed"]:not(.diff-unboxed)', new: '.diff-unboxed' };
const ownWords =
  '.diff-was, .diff-remark, .diff-remarks, .diff-gap, [data-move], .diff-fold > summary';

function bodyOf(html: string): Element {
  return parseHTML(`<html><body><div>${html}</div></body></html>`).document.body
    .children[0] as Element;
}

function sideOf(marked: Element, side: Side): Element {
  const copy = marked.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll(`${otherSide[side]}, ${ownWords}`)) part.remove();
  const holders = `del, ins, .diff-fold, div.diff-block-moved, ${boxOfOtherSide[side]}`;
  for (const part of copy.querySelectorAll(holders)) {
    part.replaceWith(...part.childNodes);
  }
  for (const group of copy.querySelectorAll('thead, tbody')) {
    if (!group.querySelector('tr')) group.remove();
  }
  return copy;
}

/**
 * The first difference. On the old side, whatever carries a label may differ, and so may a link
 * whose targets are both among those `spelledOut`.
 */
function difference(
  found: readonly Unit[],
  wanted: readonly Unit[],
  side: Side,
  spelledOut: readonly string[] = [],
): string | null {
  const agree = (a: Frame | null, b: Frame | null): boolean =>
    a?.opening === b?.opening || (side === 'old' && b !== null && a?.isMarked === true);
  const at = Array.from({ length: Math.max(found.length, wanted.length) }).findIndex((_, index) => {
    const [a, b] = [found[index], wanted[index]];
    if (!a || !b || a.content !== b.content) return true;
    const linksAgree =
      a.link === b.link || [a.link, b.link].every((to) => to === '' || spelledOut.includes(to));
    return !agree(a.block, b.block) || !agree(a.format, b.format) || !linksAgree;
  });
  if (at < 0) return null;
  const lead = wanted.slice(Math.max(0, at - 30), at).map(({ content }) => content);
  return `The ${side} side, after "${lead.join('')}", has ${JSON.stringify(found[at])} for ${JSON.stringify(wanted[at])}`;
}

/** What is wrong with the rendered diff of two formatted bodies, if anything. */
export function breachOfRule(oldHtml: string, newHtml: string): string | null {
  const [before, after] = [bodyOf(oldHtml), bodyOf(newHtml)];
  const marked = renderedDiff(before, after, labels);
  const [old, current] = [unitsOf(before), unitsOf(after)];
  if (!marked) return difference(current, old, 'new');
  const unlabelled = [...marked.querySelectorAll('[data-change]')].find(
    (mark) =>
      !(mark.matches('.diff-remark, [data-move]') ? mark : mark.querySelector('.diff-was'))
        ?.textContent,
  );
  if (unlabelled) return `A mark has no label: ${unlabelled.outerHTML}`;
  const isOfMarkup = marked.querySelector(
    '[data-change*="spaced"], [data-change*="apart"], details[data-change]',
  );
  if (!isOfMarkup && !difference(current, old, 'new')) {
    return 'Nothing changed, yet there is a mark';
  }
  const targets = Array.from(marked.querySelectorAll('.diff-link > *'), (to) => to.textContent);
  return (
    difference(unitsOf(sideOf(marked, 'new')), current, 'new') ??
    difference(unitsOf(sideOf(marked, 'old')), old, 'old', targets)
  );
}

/** Tries the rule on every edit of a community. */
export async function breachesIn({ posts }: Community, renderer: Renderer): Promise<string[]> {
  const breaches: string[] = [];
  for (const post of posts.values()) {
    let previous: string | undefined;
    for (const revision of post.revisions.length > 1 ? post.revisions : []) {
      const { html } = await renderer.revision(post, revision);
      const breach = previous === undefined ? null : breachOfRule(previous, html);
      if (breach) breaches.push(`${post.id} #${revision.number}: ${breach}`);
      previous = html;
    }
  }
  return breaches;
}
