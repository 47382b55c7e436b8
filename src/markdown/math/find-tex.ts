import type { MathDelimiter } from '../../model/settings.ts';
import { hasTexSign, isPrice } from './prices.ts';

/** A formula with its delimiters, or a dollar sign with the backslash that escapes it. */
export interface TexSpan {
  readonly kind: 'inline' | 'display' | 'dollar';
  readonly start: number;
  readonly end: number;
  readonly tex: string;
}

// A formula stays within its paragraph, and holds no code. The bounds keep the search linear.
const inside = String.raw`(?:[^$\\\n\x60]|\n(?![ \t>]*\n))`;
const escape = String.raw`\\(?:[^\n\x60]|(?=\n))`;
// The dollars of `\text{if $x_{1}$}` end nothing. No two alternatives match alike.
const flat = String.raw`[^{}\n]`;
const words = String.raw`\\(?:text[a-z]*|[fhm]box|tag\*?) ?\{(?:${flat}|\{${flat}{0,50}\}){0,200}\}`;
const content = `(?:${words}|(?!${words})${escape}|${inside})`;

const skipped = [
  String.raw`(?<!\x60)(?<ticks>\x60{1,3})(?!\x60).{1,2000}?(?<!\x60)\k<ticks>(?!\x60)`,
  String.raw`https?://[^\s<>)\]]+`,
];
const displayed = [
  String.raw`\$\$(?<display>(?:${content}|\$(?!\$)){1,20000})\$\$`,
  String.raw`(?<environment>\\begin\{(?<name>[a-zA-Z]+\*?)\}(?:(?!\\begin\{\k<name>\})(?:${content}|\$)){1,5000}?\\end\{\k<name>\})`,
  String.raw`(?<reference>\\(?:eq)?ref\{[^{}\n]{1,99}\})`,
];
const unclosed = String.raw`\$\$`;
// Sites where prices are common, such as Electrical Engineering, wrote `\$x\$`.
const escaped = String.raw`\\\$(?<escaped>(?:(?!\\\$)${content}){1,2000})\\\$`;
const plain = [String.raw`(?<dollar>\\\$)|\\\\`, String.raw`\$(?<inline>${content}{1,5000})\$`];

const anyOf = (...patterns: string[]): RegExp =>
  new RegExp([...skipped, ...displayed, unclosed, ...patterns].join('|'), 'g');

const patterns = { $: anyOf(...plain), '\\$': anyOf(escaped), either: anyOf(escaped, ...plain) };

/** Whether a pair of delimiters holds a formula even on a site that may use no such delimiters. */
export function looksLikeTex(text: string, { start, end, tex }: TexSpan): boolean {
  if (hasTexSign(tex)) return true;
  return !/[a-z\d]/i.test(text.charAt(start - 1) + text.charAt(end)) && tex.trim() === tex;
}

const item = String.raw`[ \t>]*(?:[-+*]|\d+\.) `;
const [firstItem, nextItem] = [new RegExp(`^${item}`), new RegExp(`\n${item}`)];

/** Two items of a list may each have a dollar. */
function joinsItems(text: string, start: number, tex: string): boolean {
  if (!nextItem.test(tex) || hasTexSign(tex)) return false;
  return firstItem.test(text.slice(text.lastIndexOf('\n', start) + 1, start));
}

function spanOf(match: RegExpExecArray, delimiter: MathDelimiter | null): TexSpan | null {
  const { 0: found, index: start, input, groups = {} } = match;
  const { display, environment, reference, escaped, dollar, inline } = groups;
  const end = start + found.length;
  const span = (kind: TexSpan['kind'], tex: string): TexSpan => ({ kind, start, end, tex });
  if (display ?? environment) return span('display', display ?? found);
  if (reference) return span('inline', reference);
  if (dollar) return span('dollar', '$');
  if (escaped) {
    const formula = span('inline', escaped);
    if (delimiter || looksLikeTex(input, formula)) return formula;
    return { kind: 'dollar', start, end: start + 2, tex: '$' };
  }
  if (inline === undefined) return null;
  const [before, after] = [input.slice(Math.max(0, start - 2), start), input.slice(end, end + 2)];
  const isText = isPrice({ before, inside: inline, after }) || joinsItems(input, start, inline);
  return isText ? null : span('inline', inline);
}

/** The TeX in a text, outside code spans, as MathJax found it. A null delimiter allows either. */
export function findTex(text: string, delimiter: MathDelimiter | null): TexSpan[] {
  if (!/\$|\\(?:begin|ref|eqref)\{/.test(text)) return [];
  const pattern = patterns[delimiter ?? 'either'];
  const spans: TexSpan[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const span = spanOf(match, delimiter);
    if (span) spans.push(span);
    // The sign that closed no formula may open one.
    const isRefused = !span && match.groups?.inline !== undefined;
    pattern.lastIndex = isRefused ? match.index + 1 : (span?.end ?? pattern.lastIndex);
  }
  return spans;
}
