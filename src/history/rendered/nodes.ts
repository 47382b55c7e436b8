const blockTags = new Set(
  `address article aside blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6
  hr li ol p pre section summary table tbody td tfoot th thead tr ul`.split(/\s+/),
);

const atomTags = new Set(['audio', 'br', 'hr', 'img', 'input', 'math', 'svg', 'video']);

// These differ between two renderings of one text, as ids are made unique within a page.
const namingAttribute =
  /^(?:id|name|for|marker-(?:start|end)|aria-(?:labelledby|describedby|controls))$/;

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === node.TEXT_NODE;
}

/** What is compared whole, as its inside is not text: an image, a formula, a widget. */
export function isAtom({ localName, classList }: Element): boolean {
  return atomTags.has(localName) || localName.includes('-') || classList.contains('formula');
}

export function isBlock(node: Node): node is Element {
  return isElement(node) && (blockTags.has(node.localName) || node.localName.includes('-'));
}

/** Where a link leads, without the prefix that keeps the ids of one revision from another's. */
export function targetOf(link: Element): string | null {
  return link.getAttribute('href')?.replace(/^#.*?--/, '#') ?? null;
}

/** An element's name and the attributes that a reader could notice. */
export function openingOf(element: Element): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => !namingAttribute.test(name))
    .map(
      ({ name, value }) =>
        ` ${name}=${JSON.stringify(name === 'href' ? targetOf(element) : value)}`,
    );
  return element.localName + attributes.join('');
}

/** Equal for nodes that look the same. */
export function signatureOf(node: Node, inCode = false): string {
  if (isText(node)) return inCode ? node.data : node.data.replace(/[ \t\n]+/g, ' ');
  if (!isElement(node)) return '';
  const code = inCode || node.localName === 'pre';
  const inside = [...node.childNodes].map((child) => signatureOf(child, code)).join('');
  return `<${openingOf(node)}>${inside}</>`;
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

/** The blocks within an element. Text that stands between them is first given a block of its own. */
export function blocksIn(container: Element): Element[] {
  const blocks: Element[] = [];
  let run: Element | undefined;
  for (const node of [...container.childNodes]) {
    if (isBlock(node)) {
      blocks.push(node);
      run = undefined;
    } else if (run) run.append(node);
    else if (isElement(node) || (isText(node) && /\S/.test(node.data))) {
      run = create(container, 'p', 'diff-run');
      node.replaceWith(run);
      run.append(node);
      blocks.push(run);
    }
  }
  return blocks;
}
