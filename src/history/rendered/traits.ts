import { codeFrame, isBlock, isElement, targetOf } from './nodes.ts';

/** Something that a reader can notice of an element, apart from its content. */
export interface Trait {
  readonly name: TraitName;
  readonly value: string;
}

/** A trait's value, or `null` where the element lacks the trait after all. */
type Read = (element: Element) => string | null;

const present: Read = () => '';

const noticeTones = ['success', 'warning', 'danger'];

function noticeKind(notice: Element): string {
  const tone = noticeTones.find((name) => notice.classList.contains(`is-${name}`));
  return notice.getAttribute('aria-label') ?? tone ?? 'info';
}

function languageOf(frame: Element): string | null {
  const { className = '' } = frame.querySelector('pre > code') ?? frame.querySelector('pre') ?? {};
  return /\blanguage-(\S+)/.exec(className)?.[1] ?? null;
}

function spacingOf(list: Element): string | null {
  const isSpaced = [...list.children].some((item) =>
    [...item.children].some((part) => part.matches('p:not(.diff-run)')),
  );
  return isSpaced ? '' : null;
}

/** Two keys side by side are not one key with both names. */
function touchesItsLike({ previousSibling: previous, localName }: Element): string | null {
  return previous && isElement(previous) && previous.localName === localName ? '' : null;
}

const traitTable = {
  paragraph: ['p', present],
  heading: ['h1, h2, h3, h4, h5, h6', ({ localName }) => localName.charAt(1)],
  quote: ['blockquote', present],
  notice: ['.notice', noticeKind],
  spoiler: ['.spoiler', present],
  bullets: ['ul', present],
  numbers: ['ol', (list) => list.getAttribute('start') ?? '1'],
  spaced: ['ul, ol', spacingOf],
  compact: ['ul, ol', (list) => (spacingOf(list) === null ? '' : null)],
  done: ['.task.is-done', present],
  notDone: ['.task:not(.is-done)', present],
  headerCell: ['th', present],
  left: ['[align="left"]', present],
  center: ['[align="center"]', present],
  right: ['[align="right"]', present],
  language: [codeFrame, languageOf],
  noLanguage: [codeFrame, (frame) => (languageOf(frame) === null ? '' : null)],
  live: ['responsa-live-code', present],
  bold: ['b, strong', present],
  italic: ['i, em, cite, dfn, var', present],
  struck: ['s, strike', present],
  underlined: ['u', present],
  code: ['code:not(pre > code), tt, samp', present],
  key: ['kbd', present],
  apart: ['kbd, code', touchesItsLike],
  highlighted: ['mark', present],
  subscript: ['sub', present],
  superscript: ['sup', present],
  tag: ['.post-tag', present],
  title: ['[title]', (element) => element.getAttribute('title')],
} as const satisfies Record<string, readonly [selector: string, read: Read]>;

/** `html` stands for all else, so that no element or attribute that the table lacks goes unmarked. */
export type TraitName = keyof typeof traitTable | 'html' | 'plain';

const rows = Object.entries(traitTable) as [TraitName, readonly [string, Read]][];

const describedTags = new Set(
  `a b blockquote cite code dfn div em h1 h2 h3 h4 h5 h6 i kbd li mark ol p pre responsa-live-code s
  samp span strike strong sub sup td th tt u ul var`.split(/\s+/),
);

// Those that the table describes, that follow from others, or that only tie elements together.
const passedOver =
  /^(?:align|aria-.*|class|data-language|for|href|id|name|rel|role|start|tabindex|title)$/;

function otherHtml(element: Element): string[] {
  const isDescribed = describedTags.has(element.localName) || element.matches('.notice, .spoiler');
  return [
    ...(isDescribed ? [] : [`<${element.localName}>`]),
    ...(element.localName === 'a' && isBlock(element) ? [`href="${targetOf(element)}"`] : []),
    ...[...element.attributes]
      .filter(({ name }) => !passedOver.test(name))
      .map(({ name, value }) => (value === '' ? name : `${name}="${value}"`)),
  ];
}

export function traitsOf(element: Element): Trait[] {
  // The colours of code follow from its text and its language, and there are thousands of them.
  if (element.localName === 'span' && element.className.startsWith('hl-')) return [];
  return [
    ...rows.flatMap(([name, [selector, read]]) => {
      const value = element.matches(selector) ? read(element) : null;
      return value === null ? [] : [{ name, value }];
    }),
    ...otherHtml(element).map((value): Trait => ({ name: 'html', value })),
  ];
}

/** Equal for the same traits in any order. */
export function keyOf(traits: readonly Trait[]): string {
  return JSON.stringify(traits.map(({ name, value }) => `${name} ${value}`).sort());
}
