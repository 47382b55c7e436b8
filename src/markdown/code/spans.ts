import type { ElementContent } from 'hast';
import { element, text } from '../html/nodes.ts';
import type { LineRange } from './fence-info.ts';
import type { Run } from './highlight.ts';

function spanOf([className, content]: Run): ElementContent {
  return className ? element('span', { className: [className] }, [text(content)]) : text(content);
}

/** Each line keeps its line break. */
function linesOf(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const [className, content] of runs) {
    for (const part of content.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      lines.at(-1)?.push([className, part]);
      if (part.endsWith('\n')) lines.push([]);
    }
  }
  return lines.filter((line) => line.length > 0);
}

/** Code as spans with classes, with a `<mark>` around each marked line. */
export function spansOf(runs: readonly Run[], marked: readonly LineRange[]): ElementContent[] {
  if (marked.length === 0) return runs.map(spanOf);
  return linesOf(runs).flatMap((line, index) =>
    marked.some(([first, last]) => first <= index + 1 && index + 1 <= last)
      ? element('mark', { className: ['marked-line'] }, line.map(spanOf))
      : line.map(spanOf),
  );
}
