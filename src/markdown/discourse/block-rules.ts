import type { StateBlock } from 'markdown-it';
import { limits } from '../limits.ts';
import { blockTags, inlineTags, verbatimTags } from './bbcode.ts';
import { mayEnd } from './ends.ts';
import { type Tag, tagAt } from './tag.ts';

export type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

function lineOf({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]).trimEnd();
}

/** The line that holds only the tag's end. */
function closingLine(
  state: StateBlock,
  { name }: Tag,
  from: number,
  end: number,
): number | undefined {
  for (let line = from, depth = 0; line < end && depth < limits.depth; line++) {
    const [text, indent] = [lineOf(state, line), (state.sCount[line] ?? 0) - state.blkIndent];
    if (text !== '' && indent < 0) return undefined;
    const tag = indent < 4 ? tagAt(text, 0, text.length) : undefined;
    if (tag?.name !== name || tag.length !== text.length) continue;
    if (tag.isClosing && depth === 0) return line;
    depth += tag.isClosing ? -1 : 1;
  }
  return undefined;
}

function pushParagraph(state: StateBlock, content: string, line: number): void {
  const map: [number, number] = [line, line + 1];
  state.push('paragraph_open', 'p', 1).map = map;
  Object.assign(state.push('inline', '', 0), { content, map, children: [] });
  state.push('paragraph_close', 'p', -1);
}

/** A pair of tags that have their lines to themselves, or that enclose one whole line. */
export const bbcodeBlock: BlockRule = (state, start, end, silent) => {
  const text = lineOf(state, start);
  const tag = tagAt(text, 0, text.length);
  if (!tag || tag.isClosing || !(tag.name === 'code' || blockTags.has(tag.name))) return false;
  if (silent) return true;

  const [rest, closer] = [text.slice(tag.length), `[/${tag.name}]`];
  if (!mayEnd(state, closer)) return false;
  const within = rest.toLowerCase().endsWith(closer) ? rest.slice(0, -closer.length) : undefined;
  const last = rest === '' ? closingLine(state, tag, start + 1, end) : start;
  if (last === undefined || (rest !== '' && within === undefined)) return false;

  const map: [number, number] = [start, last + 1];
  if (tag.name === 'code') {
    const content = within ?? state.getLines(start + 1, last, state.blkIndent, false);
    Object.assign(state.push('fence', 'code', 0), { content, map, info: tag.value });
  } else {
    Object.assign(state.push('bbcode_block_open', '', 1), { map, meta: { tag } });
    const { lineMax } = state;
    // No paragraph within may run on past the closing tag.
    state.lineMax = last;
    if (within === undefined) state.md.block.tokenize(state, start + 1, last);
    else pushParagraph(state, within, start);
    state.lineMax = lineMax;
    state.push('bbcode_block_close', '', -1);
  }
  state.line = last + 1;
  return true;
};

const mathFences = new Map([
  ['$$', '$$'],
  ['\\[', '\\]'],
]);

const longestFormula = 500;

/** `\[ x \]` as a whole line. Around a tag, the same marks are escaped brackets. */
function formulaOfLine(line: string): string | undefined {
  const content = /^\\\[(.+)\\\]$/.exec(line)?.[1]?.trim();
  const typed = `[${content ?? ''}]`;
  const { name = '' } = tagAt(typed, 0, typed.length) ?? {};
  const isTag = [blockTags, inlineTags, verbatimTags].some((tags) => tags.has(name));
  return isTag || content?.includes('\\]') ? undefined : content;
}

export const mathBlock: BlockRule = (state, start, end, silent) => {
  const take = (content: string, last: number): true => {
    if (silent) return true;
    Object.assign(state.push('math_display', '', 0), { content, map: [start, last + 1] });
    state.line = last + 1;
    return true;
  };
  const alone = formulaOfLine(lineOf(state, start));
  if (alone) return take(alone, start);
  const closer = mathFences.get(lineOf(state, start));
  if (closer === undefined) return false;
  let last = start + 1;
  const bound = Math.min(end, start + longestFormula);
  while (last < bound && lineOf(state, last) !== closer) last++;
  return last < bound && take(state.getLines(start + 1, last, state.blkIndent, false), last);
};

/** `[^1]: Text`, up to the next blank line or footnote, and what is indented below it. */
export const footnoteDefinition: BlockRule = (state, start, end, silent) => {
  const label = /^\[\^([^\]\s]{1,99})\]:/;
  const [opening, name] = label.exec(lineOf(state, start)) ?? [];
  if (opening === undefined || silent) return opening !== undefined;
  const lines = [lineOf(state, start).slice(opening.length)];
  let line = start + 1;
  for (; line < end && !state.isEmpty(line) && !label.test(lineOf(state, line)); line++) {
    lines.push(lineOf(state, line));
  }
  state.push('footnote_open', '', 1).info = name ?? '';
  pushParagraph(state, lines.join('\n').trim(), start);
  state.line = line;
  const next = state.skipEmptyLines(line);
  if (next < end && (state.sCount[next] ?? 0) >= state.blkIndent + 4) {
    state.blkIndent += 4;
    state.md.block.tokenize(state, next, end);
    state.blkIndent -= 4;
  }
  state.push('footnote_close', '', -1);
  return true;
};
