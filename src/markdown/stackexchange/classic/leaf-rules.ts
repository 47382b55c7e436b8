import type { Heading } from 'mdast';
import type { BlockRule } from './block-rule.ts';
import { findFrom, joined, type Line, outdent, without } from './lines.ts';

const underline = /^(?:=+|-+) *$/;
const hashes = /^(#{1,6})(?=.*[^# ]) */;
const ruler = /^ {0,3}([-*_])(?: {0,2}\1){2,} *$/;
const blockTag = /^<(p|div|h[1-6]|blockquote|pre|table|dl|ol|ul|address|script|form)(?=[ >])/i;

/** Headings and rulers were found first, so they end a list or a quote without a blank line. */
export function isDivider(lines: readonly Line[], index: number): boolean {
  const text = lines[index]?.text ?? '';
  return hashes.test(text) || ruler.test(text) || underline.test(lines[index + 1]?.text ?? '');
}

/** Needs no space after its `#`. An underline takes one line, not a whole paragraph. */
export const heading: BlockRule = ({ lines, index, line, inline }) => {
  const next = lines[index + 1]?.text ?? '';
  const level = hashes.exec(line.text)?.[1]?.length;
  const isUnderlined = underline.test(next);
  if (!isUnderlined && !level) return null;
  const depth = (isUnderlined ? (next.startsWith('=') ? 1 : 2) : level) as Heading['depth'];
  const bare = without(hashes, line)
    .text.trimEnd()
    .replace(/(?<![\\#])#+$/, '');
  const content = isUnderlined ? line : { ...line, text: bare };
  const node = inline({ type: 'heading', depth, children: [] }, [content]);
  return { node, end: index + (isUnderlined ? 2 : 1) };
};

export const thematicBreak: BlockRule = ({ index, line }) =>
  ruler.test(line.text) ? { node: { type: 'thematicBreak' }, end: index + 1 } : null;

export const indentedCode: BlockRule = ({ lines, index, line, inParagraph }) => {
  if (inParagraph || !line.text.startsWith('    ')) return null;
  const end = findFrom(lines, index, (text) => text !== '' && !text.startsWith('    '));
  const value = joined(lines.slice(index, end).map(outdent)).trimEnd();
  return { node: { type: 'code', value }, end };
};

export const fencedCode: BlockRule = ({ lines, index, line, fences }) => {
  const [, indent = '', fence, info = ''] =
    /^( {0,3})(`{3,}(?!.*`)|~{3,})(.*)/.exec(line.text) ?? [];
  if (!fences || !fence) return null;
  const closing = new RegExp(`^ {0,3}${fence}+ *$`);
  const end = findFrom(lines, index + 1, (text) => closing.test(text));
  const margin = new RegExp(`^ {0,${indent.length}}`);
  const value = joined(lines.slice(index + 1, end).map((each) => without(margin, each)));
  const [lang, ...meta] = info.trim().split(/ +/);
  return { node: { type: 'code', lang, meta: meta.join(' '), value }, end: end + 1 };
};

// The search for an end tag gives up here, or a run of unclosed `<p>` would take quadratic time.
const deepestSameTag = 10;

/** Runs from a block's tag at the margin to its end tag, across blank lines. It holds no Markdown. */
export const htmlBlock: BlockRule = ({ lines, index, line }) => {
  const name = blockTag.exec(line.text)?.[1];
  if (!name) return null;
  const tags = new RegExp(`<(/?)${name}(?=[ >]|$)`, 'gi');
  let depth = 0;
  const last = findFrom(lines, index, (text) => {
    for (const [, slash] of text.matchAll(tags)) depth += slash ? -1 : 1;
    return depth <= 0 || depth > deepestSameTag;
  });
  if (depth > 0) return null;
  return { node: { type: 'html', value: joined(lines.slice(index, last + 1)) }, end: last + 1 };
};

export const htmlComment: BlockRule = ({ lines, index, line }) => {
  if (!/^ {0,3}<!--/.test(line.text)) return null;
  const last = findFrom(
    lines,
    index,
    (text, at) => text.includes('-->') || (at > index && text.includes('<!--')),
  );
  const value = joined(lines.slice(index, last + 1)).trim();
  return value.indexOf('-->') === value.length - 3
    ? { node: { type: 'html', value }, end: last + 1 }
    : null;
};

const definitionLine = /^ {0,3}\[([^[\]]{1,999})\]: *<?([^\s<>]+)>?(?: +["(](.*)[")])? *$/;
const titleLine = /^ +["(](.*)[")] *$/;

/** May follow a paragraph's line directly. */
export const definition: BlockRule = ({ lines, index, line, define }) => {
  if (!/^ {0,3}\[/.test(line.text)) return null;
  const next = lines[index + 1]?.text ?? '';
  const isSplit = /\]: *$/.test(line.text);
  const [, label, url, title] = definitionLine.exec(line.text + (isSplit ? next : '')) ?? [];
  if (!label?.trim() || !url) return null;
  const titleBelow = isSplit || title !== undefined ? undefined : titleLine.exec(next)?.[1];
  const literal = (text: string): string => text.replace(/["\\]/g, '\\$&');
  define(label, `<${literal(url)}> "${literal(title ?? titleBelow ?? '')}"`);
  return { node: null, end: index + (isSplit || titleBelow !== undefined ? 2 : 1) };
};
