import type { Element } from 'hast';
import { classesOf } from '../html/nodes.ts';
import { type FenceInfo, parseFenceInfo } from './fence-info.ts';

export interface Fence extends FenceInfo {
  /** The element that holds the text: a `<code>`, or a `<pre>` that has none. */
  readonly code: Element;
}

/** What a `<pre>` of plain text was fenced as. An indented block is a fence that names nothing. */
export function fenceOf(pre: Element): Fence | null {
  if (pre.tagName !== 'pre') return null;
  const [first, second] = pre.children;
  const code = first?.type === 'element' && first.tagName === 'code' && !second ? first : pre;
  // Code written as HTML may hold links or emphasis, which colouring would lose.
  if (code.children.some(({ type }) => type !== 'text')) return null;
  const name = classesOf(code).find((each) => each.startsWith('language-')) ?? '';
  const info = `${name.replace('language-', '')} ${String(code.properties.dataMeta ?? '')}`;
  return { code, ...parseFenceInfo(info) };
}

export function isWidgetBlock(node: Element): boolean {
  return fenceOf(node)?.language === 'widget';
}
