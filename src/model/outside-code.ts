type Range = readonly [start: number, end: number];

/** The first match at or after an offset. */
export type Finder = (text: string, from: number) => RegExpExecArray | null;

const opening = new RegExp(
  [
    String.raw`^(?<margin>(?:[ \t>]|[-+*] |\d{1,9}[.)] ){0,100})(?<fence>\`{3,}(?!.*\`)|~{3,})`,
    String.raw`(?<=^\n|(?<![^]))(?<indent> {4}|\t)`,
    String.raw`<(?<element>pre|code)[\s>]`,
    String.raw`(?<ticks>\`+)`,
    String.raw`\\[\\\`]`,
  ].join('|'),
  'gm',
);

const blockStart = /\n[ \t>]*(?:\n|[-+*] |\d+[.)] |#+ |\||%%|```|~~~)/;
/** A line below which indented text is no code: it belongs to a list, a callout or a footnote. */
const container = /^(?:[ \t]|[-+*]\s|\d+[.)]\s|[!?=]{3}|\[\^|[<:])/m;
const longestSpan = 2000;

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** `neverFound` spares a text full of openings from being searched to its end for each. */
function endOfNext(
  closing: string,
  text: string,
  from: number,
  neverFound: Set<string>,
): number | null {
  const found = neverFound.has(closing) ? null : search(new RegExp(closing, 'gm'), text, from);
  if (!found) neverFound.add(closing);
  return found && endOf(found);
}

/** A fence that is indented much further than the first is part of the code. */
function closingFence(fence: string, margin: string): string {
  const isQuoted = margin.includes('>');
  const width = margin.replaceAll('\t', '    ').length + 3;
  const indent = margin === '' ? ' {0,3}' : `[ \\t${isQuoted ? '>' : ''}]{0,${width}}`;
  const closing = String.raw`\n${indent}${fence}+[ \t]*$`;
  return isQuoted ? String.raw`${closing}|(?=\n(?![ \t]*>))` : closing;
}

function endOfIndented(text: string, start: number): number | null {
  const above = text.slice(Math.max(start - longestSpan, 0), start).trimEnd();
  if (container.test(above.slice(above.lastIndexOf('\n\n') + 1))) return null;
  return search(/\n(?! {4}|\t|\n)/g, text, start)?.index ?? text.length;
}

function endOfSpan(text: string, from: number, closing: RegExp): number | null {
  const [paragraph = ''] = text.slice(from, from + longestSpan).split(blockStart, 1);
  const found = closing.exec(paragraph);
  return found && from + endOf(found);
}

/** What is opened and never closed is not taken for code, so that no comment hides in it. */
function endOfCode(text: string, match: RegExpExecArray, neverFound: Set<string>): number | null {
  const { margin = '', fence, indent, element, ticks } = match.groups ?? {};
  const from = endOf(match);
  if (fence) return endOfNext(closingFence(fence, margin), text, from, neverFound);
  if (indent) return endOfIndented(text, match.index);
  if (ticks) return endOfSpan(text, from, new RegExp(`(?<!\`)${ticks}(?!\`)`));
  if (element === 'code') return endOfSpan(text, from, /<\/code>/);
  return element ? endOfNext('</pre>', text, from, neverFound) : null;
}

/** The first code that starts at or after `from`, and before `limit`. */
function nextCode(
  text: string,
  from: number,
  limit: number,
  neverFound: Set<string>,
): Range | null {
  // The rest of the limit's line decides whether backticks on it open a fence.
  const before = text.slice(0, limit + 200);
  let match = search(opening, before, from);
  for (; match && match.index < limit; match = search(opening, before, endOf(match))) {
    const end = endOfCode(text, match, neverFound);
    if (end !== null) return [match.index, end];
  }
  return null;
}

/**
 * Replaces the matches of a global pattern that start outside code. Of code and a match, the one
 * that starts first holds the other. A parser could not tell that, as it knows only the code.
 */
export function replaceOutsideCode(
  markdown: string,
  pattern: RegExp | Finder,
  replace: (match: RegExpExecArray) => string,
): string {
  let [result, copied, scanned] = ['', 0, 0];
  const find: Finder = pattern instanceof RegExp ? search.bind(null, pattern) : pattern;
  const neverFound = new Set<string>();
  let match = find(markdown, 0);
  while (match) {
    const code = nextCode(markdown, scanned, match.index, neverFound);
    if (code) scanned = code[1];
    else {
      result += markdown.slice(copied, match.index) + replace(match);
      copied = scanned = endOf(match);
    }
    if (match.index < scanned) match = find(markdown, scanned);
  }
  return result + markdown.slice(copied);
}
