export interface Line {
  /** Without its line end. */
  readonly text: string;
  readonly code: boolean;
}

// A fence may open on the first line of a list item. Missed there, its end would pass for a start.
const fenceOpening = /^((?:[\s>]|(?:[-+*]|\d{1,9}[.)])(?=\s))*)(`{3,}(?=[^`]*$)|~{3,})/;
const fenceClosing = /^[\s>]*(`{3,}|~{3,})\s*$/;
const indented = /^(?: {4}| {0,3}\t)/;

export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

interface Fence {
  readonly marks: string;
  /** How a line of the quote or list item around it starts. Any other line ends the fence too. */
  readonly within: RegExp | null;
}

function fenceOpenedBy(text: string): Fence | undefined {
  const [, margin = '', marks] = fenceOpening.exec(text) ?? [];
  if (marks === undefined) return undefined;
  if (margin.includes('>')) return { marks, within: /^\s*>/ };
  return { marks, within: isBlank(margin) ? null : /^(?:\s|$)/ };
}

/** Splits Markdown at any kind of line end, and tells fenced and indented code from prose. */
export function linesOf(source: string): Line[] {
  if (source === '') return [];
  let fence: Fence | undefined;
  let inParagraph = false;
  return source.split(/\r\n?|\n/).map((text) => {
    if (fence?.within?.test(text) === false) fence = undefined;
    if (fence !== undefined) {
      if (fenceClosing.exec(text)?.[1]?.startsWith(fence.marks)) fence = undefined;
      return { text, code: true };
    }
    fence = fenceOpenedBy(text);
    const code = fence !== undefined || (!inParagraph && indented.test(text));
    inParagraph = !code && !isBlank(text);
    return { text, code };
  });
}

export function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** The items from `start` up to, but without, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The runs of lines for which `belongs` holds. A line that `opens` starts a run of its own. */
export function runsOf(
  lines: readonly Line[],
  belongs: (line: Line) => boolean,
  opens: (line: Line) => boolean = () => false,
): Range[] {
  const runs: { start: number; end: number }[] = [];
  lines.forEach((line, index) => {
    if (!belongs(line)) return;
    const last = runs.at(-1);
    if (last?.end === index && !opens(line)) last.end++;
    else runs.push({ start: index, end: index + 1 });
  });
  return runs;
}
