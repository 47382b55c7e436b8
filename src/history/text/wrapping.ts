import { isBlank, type Line } from './lines.ts';

const margin = /^(?:[ \t]*>(?:!(?!\[))?)*[ \t]*/;
const blockStart = /^(?:[-+*](?:\s|$)|\d{1,9}[.)](?:\s|$)|#{1,6}\s|\||[-=_*]+\s*$|\[[^\]]+\]:)/;
const lineEndShows = /^(?:#{1,6}\s|\||\[!)|(?: {2}|\\)$/;

function partsOf({ text }: Line): { depth: number; content: string } {
  const [marks = ''] = margin.exec(text) ?? [];
  return { depth: marks.split('>').length, content: text.slice(marks.length) };
}

/**
 * Where a line only continues the paragraph of the one before, the length of its indentation and
 * quote marks, which say nothing new. For any other line, `null`.
 */
export function wrapMargin(previous: Line | undefined, line: Line): number | null {
  if (!previous || previous.code || line.code) return null;
  const [above, own] = [partsOf(previous), partsOf(line)];
  const continues =
    above.depth === own.depth &&
    !isBlank(above.content) &&
    !isBlank(own.content) &&
    !lineEndShows.test(above.content) &&
    !blockStart.test(own.content);
  return continues ? line.text.length - own.content.length : null;
}
