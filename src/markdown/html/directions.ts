import type { Element, ElementContent, Nodes, Parents, Root } from 'hast';
import {
  type Direction,
  directionOf,
  directionOfLanguage,
  hasRightToLeft,
  wordDirections,
} from '../../model/direction.ts';
import { latinTermClass, latinTermsIn } from '../../model/latin-terms.ts';
import { phrasingTags } from './allowlist.ts';
import { classesOf, hasClass, textIn, withSpans } from './nodes.ts';

const phrasing = new Set(phrasingTags);
const textBlock =
  /^(?:p|h\d|[uod]l|li|d[td]|blockquote|section|details|summary|div|table|t[dh]|figure|(?:fig)?caption)$/;
/** An item or a cell with fewer words than this does not leave its neighbours' side. */
const fewWords = 3;

/** Code and formulas run left to right by their styles, and say nothing of the text around them. */
function isCode(node: Element): boolean {
  return /^(?:pre|code|kbd|samp|tt)$/.test(node.tagName) || node.data?.formula !== undefined;
}

function proseIn(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'element' && isCode(node)) return ' ';
  const inside = 'children' in node ? node.children.map(proseIn).join('') : '';
  return node.type === 'element' && phrasing.has(node.tagName) ? inside : ` ${inside} `;
}

/** Marked as ours, so that a diff does not take it for an edit. */
function infer(node: Element, dir: Direction): void {
  Object.assign(node.properties, { dir, dataInferred: '' });
}

/** An address, a mention or a tag, whose signs belong to it and not to the sentence. */
function isName(node: Element): boolean {
  if (node.tagName !== 'a') return false;
  const label = textIn(node);
  return hasClass(node, 'post-tag') || (!hasRightToLeft(label) && /^\S*[/@#]\S*$/.test(label));
}

function markElement(node: Element, around: Direction, isTop: boolean): void {
  const { tagName, properties } = node;
  if (isName(node)) {
    const own = hasRightToLeft(textIn(node)) ? 'rtl' : 'ltr';
    if (own !== around) infer(node, own);
  } else if (textBlock.test(tagName)) {
    const prose = proseIn(node);
    const own = directionOf(prose, around) ?? around;
    if (
      own !== around &&
      /^(?:li|t[dh])$/.test(tagName) &&
      wordDirections(prose).length < fewWords
    ) {
      properties.className = [...classesOf(node), 'keeps-side'];
      return;
    }
    // The page, a feed's reader and a diff each put their own direction around a body.
    if (isTop || own !== around) infer(node, own);
    markChildren(node, own);
  } else markChildren(node, around);
}

function markTerms(parent: Parents): void {
  parent.children = (parent.children as ElementContent[]).flatMap((child) =>
    child.type === 'text'
      ? withSpans(child.value, latinTermsIn(child.value), latinTermClass)
      : child,
  );
}

/** What an author has given a direction keeps it throughout. Only its terms are marked. */
function markStated(node: Element, around: Direction): void {
  if (isCode(node) || node.tagName === 'bdo') return;
  const { dir = around } = node.properties;
  const own = dir === 'rtl' || dir === 'ltr' ? dir : (directionOf(proseIn(node)) ?? around);
  if (isName(node) && node.properties.dir === undefined) {
    markElement(node, own, false);
    return;
  }
  for (const child of node.children) if (child.type === 'element') markStated(child, own);
  if (own === 'rtl') markTerms(node);
}

function markChildren(parent: Parents, around: Direction, isTop = false): void {
  for (const child of parent.children) {
    if (child.type !== 'element' || isCode(child)) continue;
    if (child.properties.dir === undefined) markElement(child, around, isTop);
    else markStated(child, around);
  }
  if (around === 'rtl') markTerms(parent);
}

/** Left-to-right text amid its like needs none, which spares most sites the work. */
export function needsDirections(letters: string, languages: readonly string[]): boolean {
  return hasRightToLeft(letters) || languages.map(directionOfLanguage).includes('rtl');
}

/** Gives each block the direction of its own words. One that has none follows the whole body. */
export function markDirections(tree: Root, language: string): void {
  const ofLanguage = directionOfLanguage(language);
  markChildren(tree, directionOf(proseIn(tree), ofLanguage) ?? ofLanguage, true);
}
