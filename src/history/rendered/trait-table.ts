import { codeFrame, isElement } from './nodes.ts';

/** A trait's value, or `null` where the element lacks the trait after all. */
type Read = (element: Element) => string | null;

const present: Read = () => '';

const noticeTones = ['success', 'warning', 'danger'];

function noticeKind(notice: Element): string {
  const tone = noticeTones.find((name) => notice.classList.contains(`is-${name}`));
  return notice.getAttribute('aria-label') ?? tone ?? 'info';
}

function languageOf(frame: Element): string | null {
  // A language that was only inferred follows from the code, which is compared anyway.
  const code = frame.querySelector('[class*="language-"]:not([data-inferred])');
  return /\blanguage-(\S+)/.exec(code?.className ?? '')?.[1] ?? null;
}

function isSpaced(list: Element): boolean {
  return [...list.children].some((item) =>
    [...item.children].some((part) => part.localName === 'p' && part.className !== 'diff-run'),
  );
}

/** Two keys side by side are not one key with both names. */
function touchesItsLike({ previousSibling: previous, localName }: Element): string | null {
  return previous && isElement(previous) && previous.localName === localName ? '' : null;
}

function where(test: (element: Element) => boolean, read = present): Read {
  return (element) => (test(element) ? read(element) : null);
}

function classed(name: string, read = present): Read {
  return where(({ classList }) => classList.contains(name), read);
}

function aligned(side: string): Read {
  return where((element) => element.getAttribute('align') === side);
}

const isFrame = (element: Element): boolean => element.matches(codeFrame);
const isDone = ({ classList }: Element): boolean => classList.contains('is-done');

/** Each trait, with the elements that can have it. */
export const traitTable = {
  paragraph: ['p', present],
  heading: ['h1 h2 h3 h4 h5 h6', ({ localName }) => localName.charAt(1)],
  quote: ['blockquote', present],
  notice: ['section', classed('notice', noticeKind)],
  spoiler: ['details', classed('spoiler')],
  unboxed: ['div', classed('diff-unboxed')],
  bullets: ['ul', present],
  numbers: ['ol', (list) => list.getAttribute('start') ?? '1'],
  spaced: ['ul ol', where(isSpaced)],
  compact: ['ul ol', where((list) => !isSpaced(list))],
  done: ['li', where(isDone)],
  notDone: ['li', where((item) => !isDone(item), classed('task'))],
  headerCell: ['th', present],
  left: ['div p td th', aligned('left')],
  center: ['div p td th', aligned('center')],
  right: ['div p td th', aligned('right')],
  language: ['div responsa-live-code', where(isFrame, languageOf)],
  noLanguage: ['div', where((frame) => isFrame(frame) && languageOf(frame) === null)],
  live: ['responsa-live-code', present],
  bold: ['b strong', present],
  italic: ['i em cite dfn var', present],
  struck: ['s strike', present],
  underlined: ['u', present],
  code: ['code tt samp', where(({ parentElement }) => parentElement?.localName !== 'pre')],
  key: ['kbd', present],
  apart: ['kbd code', touchesItsLike],
  highlighted: ['mark', present],
  subscript: ['sub', present],
  superscript: ['sup', present],
  tag: ['a span', classed('post-tag')],
} as const satisfies Record<string, readonly [tags: string, read: Read]>;
