import type { DiffLabels } from '../markup/labels.ts';
import { spansBetween } from '../text/word-diff.ts';
import { atomDetails, kindOfAtom, type DetailName } from './atoms.ts';
import { create } from './nodes.ts';
import { textMark } from './text-marks.ts';

// A remark spells out a difference that marks alone would not show, such as where a link leads.

export function remark(
  beside: Element,
  name: string,
  label: string,
  parts: (Node | string)[],
): Element {
  const element = create(beside, 'small', `diff-remark diff-${name}`, `${label} `, ...parts);
  element.setAttribute('data-change', name);
  return element;
}

export function replaced(
  beside: Element,
  before: readonly string[],
  after: readonly string[],
): Element[] {
  return [
    ...before.map((text) => textMark(beside, 'removed', text, after[0] ?? '')),
    ...after.map((text) => textMark(beside, 'added', text, before[0] ?? '')),
  ];
}

function detailDiff(beside: Element, name: DetailName, before: string, after: string): Node[] {
  if (name === 'file' || name === 'size') {
    return replaced(beside, [before].filter(Boolean), [after].filter(Boolean));
  }
  const code = name === 'tex';
  return spansBetween([{ text: before, code }], [{ text: after, code }]).map(({ kind, text }) =>
    kind === 'same' ? beside.ownerDocument.createTextNode(text) : textMark(beside, kind, text, ''),
  );
}

/** Tells how each added atom differs from the removed one of its kind that it took the place of. */
export function atomRemarks(
  before: readonly Element[],
  after: readonly Element[],
  labels: DiffLabels,
): Element[] {
  const unpaired = Map.groupBy(before, kindOfAtom);
  return after.flatMap((current) => {
    const old = unpaired.get(kindOfAtom(current))?.shift();
    if (!old) return [];
    return (Object.keys(atomDetails) as DetailName[]).flatMap((name) => {
      const [was, is] = [atomDetails[name](old), atomDetails[name](current)];
      if (was === is) return [];
      return [remark(current, name, labels.detail(name), detailDiff(current, name, was, is))];
    });
  });
}
