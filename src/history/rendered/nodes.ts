const blockTags =
  `address article aside blockquote caption dd details div dl dt figcaption figure h1
  h2 h3 h4 h5 h6 hr li ol p pre section summary table tbody td tfoot th thead tr ul`.split(/\s+/);

const blockNames = new Set(blockTags);
const anyBlock = blockTags.join();

const atomTags = new Set(['audio', 'br', 'hr', 'img', 'input', 'math', 'svg', 'video']);
const atomClasses = ['formula', 'diagram', 'missing-image', 'footnote-back'];

/** A frame of code, with the file's name if it has one. */
export const codeFrame = '.code-block, responsa-live-code';

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === node.TEXT_NODE;
}

/** What is compared whole, as its inside is not text: an image, a formula, a diagram, a widget. */
export function isAtom(element: Element): boolean {
  const { localName, classList } = element;
  if (localName.includes('-')) return !element.matches(codeFrame);
  if (localName === 'a' && !element.hasChildNodes()) return element.hasAttribute('href');
  return atomTags.has(localName) || atomClasses.some((name) => classList.contains(name));
}

/** Raw HTML can put a link or emphasis around blocks, which makes that a block too. */
export function isBlock(node: Node): node is Element {
  if (!isElement(node)) return false;
  if (blockNames.has(node.localName) || node.localName.includes('-')) return true;
  return node.firstElementChild !== null && !isAtom(node) && node.querySelector(anyBlock) !== null;
}

/** Whether each space and line end in a block shows. */
export function isPreformatted(block: Element): boolean {
  return block.closest('pre, .plain-source') !== null;
}

/** A task's box and a spoiler's handle are no content: they come and go with their element's kind. */
function isFixture(node: Node): boolean {
  if (!isElement(node) || !['input', 'summary'].includes(node.localName)) return false;
  return node.matches('.task > input, .spoiler > summary');
}

export function contentOf(element: Element): ChildNode[] {
  return [...element.childNodes].filter((node) => !isFixture(node));
}

export function replaceContent(element: Element, content: readonly Node[]): void {
  for (const node of contentOf(element)) node.remove();
  for (const node of content) element.append(node);
}

/** Where a link leads, without the prefix that keeps the ids of one revision from another's. */
export function targetOf(link: Element): string | null {
  // A footnote is known by its number, whatever its author called it.
  return (
    link
      .getAttribute('href')
      ?.replace(/^#.*?--/, '#')
      .replace(/^(#(?:user-content-)?fn(?:ref)?)-.*/, '$1') ?? null
  );
}

export function create(
  beside: Element,
  tag: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const element = beside.ownerDocument.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function copyOf(element: Element): Element {
  return element.cloneNode(true) as Element;
}

/** The blocks within an element. Text that stands between them is first given a block of its own. */
export function blocksIn(container: Element): Element[] {
  const blocks: Element[] = [];
  let run: Element | undefined;
  for (const node of contentOf(container)) {
    if (isBlock(node)) {
      blocks.push(node);
      run = undefined;
    } else if (run) run.append(node);
    else if (isElement(node) || (isText(node) && node.data !== '')) {
      run = create(container, 'p', 'diff-run');
      node.replaceWith(run);
      run.append(node);
      blocks.push(run);
    }
  }
  return blocks;
}
