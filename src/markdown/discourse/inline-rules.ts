import type { StateCore, StateInline, Token } from 'markdown-it';
import { limits } from '../limits.ts';
import { inlineTags, loneTags, verbatimTags } from './bbcode.ts';
import { mayEnd } from './ends.ts';
import { type Tag, tagAt } from './tag.ts';

export type InlineRule = (state: StateInline, silent: boolean) => boolean;

/** Keeps the search for an end that never comes from taking quadratic time. */
const longestSpan = 32_000;

const ahead = ({ src, pos, posMax }: StateInline, length: number): string =>
  src.slice(pos, Math.min(posMax, pos + length));

export function tagOf(token: Token): Tag {
  return (token.meta as { tag: Tag }).tag;
}

/** A tag within a line. Whether one that encloses Markdown has a partner is left to `pairTags`. */
export const bbcodeInline: InlineRule = (state, silent) => {
  const { src, pos, posMax } = state;
  // A link's label is scanned in silence, and must see every bracket.
  const tag = silent ? undefined : tagAt(src, pos, posMax);
  if (!tag) return false;
  const { name, isClosing, value, length } = tag;
  const take = (type: string, content: string, size: number): true => {
    Object.assign(state.push(type, '', 0), { content, meta: { tag } });
    state.pos += size;
    return true;
  };

  if (!isClosing && loneTags.has(name)) {
    return value + (tag.attributes.from ?? '') !== '' && take('bbcode_whole', '', length);
  }
  if (!isClosing && verbatimTags.has(name) && !(value && inlineTags.has(name))) {
    const rest = mayEnd(state, `[/${name}]`) ? ahead(state, longestSpan) : '';
    const end = rest.search(new RegExp(String.raw`\[/${name}\]`, 'i'));
    return end >= length && take('bbcode_whole', rest.slice(length, end), end + name.length + 3);
  }
  const isLinkText =
    !isClosing && /^\((?:https?:|\/)/.test(src.slice(pos + length, pos + length + 8));
  return (
    inlineTags.has(name) && !isLinkText && take('bbcode_tag', src.slice(pos, pos + length), length)
  );
};

function pairWithin(tokens: readonly Token[]): void {
  // One list of open tags for each level of emphasis or link, since a pair may not cross those.
  const levels: Token[][] = [[]];
  for (const token of tokens) {
    if (token.nesting === 1) levels.push([]);
    if (token.nesting === -1) levels.pop();
    const open = levels.at(-1);
    if (token.type !== 'bbcode_tag' || !open) continue;
    token.type = 'text';
    const { name, isClosing } = tagOf(token);
    if (!isClosing) {
      if (open.push(token) > limits.depth) open.shift();
      continue;
    }
    const index = open.findLastIndex((each) => tagOf(each).name === name);
    const [opening] = index < 0 ? [] : open.splice(index);
    if (!opening) continue;
    Object.assign(opening, { type: 'bbcode_open', nesting: 1 });
    Object.assign(token, { type: 'bbcode_close', nesting: -1 });
  }
}

/** Makes elements of the tags that have a partner, and text of the others, such as `a[i]`. */
export function pairTags({ tokens }: StateCore): void {
  for (const { children } of tokens) if (children) pairWithin(children);
}

const formula =
  /^(?:\$\$(?<display>[^]+?)\$\$(?![{\w])|\$(?<inline>(?:\\[^]|[^$\\])+)\$|\\\((?<round>[^]+?)\\\))/;
const isWordy = (character: string): boolean => /[^\s\p{P}\p{S}]|\$/u.test(character);

/** A dollar sign that touches a letter or a digit on its outer side encloses no formula. */
export const mathInline: InlineRule = (state, silent) => {
  const { src, pos } = state;
  if (src[pos] !== '$' && !src.startsWith('\\(', pos)) return false;
  const found = formula.exec(ahead(state, 5000));
  if (!found) return false;
  const { display, inline, round } = found.groups ?? {};
  const end = pos + found[0].length;
  if (inline && (isWordy(src.charAt(pos - 1)) || isWordy(src.charAt(end)))) return false;
  if (!silent) {
    state.push(display ? 'math_display' : 'math_inline', '', 0).content =
      display ?? inline ?? round ?? '';
  }
  state.pos = end;
  return true;
};

/** `[^1]`, or a note that stands in its place: `^[Text]`. */
export const footnoteMark: InlineRule = (state, silent) => {
  if (silent || !['[^', '^['].includes(ahead(state, 2))) return false;
  const mark = /^\[\^(?<label>[^\]\s]{1,99})\]|^\^\[(?<text>(?:[^[\]]|\[[^[\]]*\])+)\]/;
  const found = mark.exec(ahead(state, 5000));
  if (!found) return false;
  const { label = '', text } = found.groups ?? {};
  if (text === undefined && !mayEnd(state, `[^${label}]:`)) return false;
  const token = Object.assign(state.push('footnote_mark', '', 0), { info: label });
  if (text) state.md.inline.parse(text, state.md, state.env, (token.children = []));
  state.pos += found[0].length;
  return true;
};
