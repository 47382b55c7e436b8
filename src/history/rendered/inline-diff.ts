import type { DiffLabels } from '../markup/labels.ts';
import { markTags } from '../markup/spans-html.ts';
import { InlineWriter } from './inline-writer.ts';
import { leavesOf, type Leaf } from './leaves.ts';
import { remarksOnLinks } from './link-remarks.ts';
import { contentOf, create, isPreformatted } from './nodes.ts';
import { atomRemarks } from './remarks.ts';
import { restylingsOf } from './restyling.ts';
import { stretchesOf } from './stretches.ts';
import { textMark } from './text-marks.ts';

const textOf = (leaves: readonly Leaf[]): string => leaves.map(({ text }) => text).join('');
const atomsOf = (leaves: readonly Leaf[]): Element[] => leaves.flatMap(({ atom }) => atom ?? []);

/** Marks in `after`, a block of text, how it differs from `before`, whose nodes it may take. */
export function diffInline(before: Element, after: Element, labels: DiffLabels): void {
  const leaves = [leavesOf(contentOf(before)), leavesOf(contentOf(after))] as const;
  const stretches = stretchesOf(...leaves, isPreformatted(after));
  const linkRemarksAfter = remarksOnLinks(stretches, labels);
  const restylings = restylingsOf(stretches, after, (index) => index in linkRemarksAfter, labels);
  const writer = new InlineWriter(after);

  function writeChanged(
    kind: 'removed' | 'added',
    own: readonly Leaf[],
    counterpart: string,
  ): void {
    for (const { atom, text, wrappers } of own) {
      const mark = atom
        ? create(after, markTags[kind], '', atom)
        : textMark(after, kind, text, counterpart);
      writer.write(mark, wrappers, kind === 'removed' ? 'old' : 'new');
    }
  }

  stretches.forEach((stretch, index) => {
    if ('old' in stretch) {
      const { atom, text, wrappers } = stretch.current;
      const restyling = restylings[index];
      const around = restyling ? [restyling.holder, ...wrappers] : wrappers;
      if (!restyling || restyling === restylings[index + 1]) writer.write(atom ?? text, around);
      else if (text.endsWith('\n')) {
        // In code, the label stays on the line that it is about.
        for (const part of [text.slice(0, -1), restyling.label, '\n']) writer.write(part, around);
      } else {
        writer.write(atom ?? text, around);
        writer.write(restyling.label, [restyling.holder]);
      }
    } else {
      const { removed, added } = stretch;
      writeChanged('removed', removed, textOf(added));
      writeChanged('added', added, textOf(removed));
      for (const remark of atomRemarks(atomsOf(removed), atomsOf(added), labels)) {
        writer.write(remark);
      }
    }
    for (const remark of linkRemarksAfter[index] ?? []) writer.write(remark);
  });
}
