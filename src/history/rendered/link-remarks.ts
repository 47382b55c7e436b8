import type { DiffLabels } from '../markup/labels.ts';
import { linkOf, type Leaf } from './leaves.ts';
import { targetOf } from './nodes.ts';
import { remark, replaced } from './remarks.ts';
import type { Stretch } from './stretches.ts';

/** Gives the targets that only `before` and only `after` have, if there are any. */
function linkRemarks(
  before: readonly Element[],
  after: readonly Element[],
  labels: DiffLabels,
): Element[] {
  const onlyIn = (links: readonly Element[], others: readonly Element[]): string[] => {
    const known = new Set(others.map(targetOf));
    return [...new Set(links.map(targetOf))].flatMap((to) => (to && !known.has(to) ? [to] : []));
  };
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  const beside = after[0] ?? before[0];
  if (!beside || gone.length + come.length === 0) return [];
  return [remark(beside, 'link', labels.linkChanged, replaced(beside, gone, come))];
}

/** For links that took the place of others, unless all of them show their targets as their text. */
export function replacedLinkRemarks(
  before: readonly Element[],
  after: readonly Element[],
  labels: DiffLabels,
): Element[] {
  const areBare = [...before, ...after].every((link) => link.textContent === targetOf(link));
  return before.length > 0 && after.length > 0 && !areBare
    ? linkRemarks(before, after, labels)
    : [];
}

function linksIn(stretch: Stretch): [before: Element[], after: Element[]] {
  const linksOf = (leaves: readonly Leaf[]): Element[] =>
    leaves.flatMap((leaf) => linkOf(leaf) ?? []);
  return 'old' in stretch
    ? [linksOf([stretch.old]), linksOf([stretch.current])]
    : [linksOf(stretch.removed), linksOf(stretch.added)];
}

/** The remarks on a block's links, by the index of the stretch in which each link ends. */
export function remarksOnLinks(stretches: readonly Stretch[], labels: DiffLabels): Element[][] {
  const links = stretches.map(linksIn);
  const ends = new Map(links.flatMap((sides, index) => sides.flat().map((link) => [link, index])));
  const remarks: Element[][] = [];
  links.forEach(([before, after], index) => {
    const link = after.at(-1) ?? before.at(-1);
    const stretch = stretches[index];
    if (!link || !stretch) return;
    const end = ends.get(link) ?? index;
    const remarksFor = 'old' in stretch ? linkRemarks : replacedLinkRemarks;
    for (const found of remarksFor(before, after, labels)) {
      const made = (remarks[end] ??= []);
      if (!made.some(({ innerHTML }) => innerHTML === found.innerHTML)) made.push(found);
    }
  });
  return remarks;
}
