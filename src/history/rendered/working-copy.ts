import { contentOf, copyOf, create, isAtom, isBlock, isElement, isText } from './nodes.ts';

let copies = 0;

/** Arrowheads are found by id, so a diagram's copy gets ids of its own. All others are dropped. */
function renameIds(copy: Element): void {
  const prefix = `diff${++copies}_`;
  for (const named of copy.querySelectorAll('[id]')) {
    if (named.closest('svg')) named.setAttribute('id', prefix + named.id);
    else named.removeAttribute('id');
  }
  for (const name of ['marker-start', 'marker-end']) {
    for (const line of copy.querySelectorAll(`[${name}]`)) {
      line.setAttribute(name, line.getAttribute(name)?.replace('#', `#${prefix}`) ?? '');
    }
  }
}

/** An author's own marks must not pass for the diff's. */
function renameOwnMarks(copy: Element): void {
  for (const own of copy.querySelectorAll('del, ins')) {
    const plain = create(own, own.localName === 'del' ? 's' : 'u', '', ...own.childNodes);
    for (const { name, value } of own.attributes) plain.setAttribute(name, value);
    own.replaceWith(plain);
  }
}

/** Leaves only the blank space that a browser shows, so that any difference in it is a change. */
function collapseBlankSpace(body: Element): void {
  // The last text of the line so far, `null` at its start, and `undefined` after an atom or code.
  let last: Text | null | undefined = null;
  function endLine(): void {
    if (last) last.data = last.data.replace(/ $/, '');
    last = null;
  }
  function visit(node: Node, inCode: boolean): void {
    if (isText(node)) {
      // Whoever copies inline code from the source gets all of its spaces.
      const text = node.data.replace(inCode ? /\n/g : /[ \t\n]+/g, ' ');
      const followsSpace = last === null || last?.data.endsWith(' ');
      node.data = followsSpace && !inCode ? text.replace(/^ /, '') : text;
      if (node.data !== '') last = inCode ? undefined : node;
    } else if (isElement(node)) {
      const breaksLine = node.matches('br, .is-displayed') || isBlock(node);
      if (breaksLine) endLine();
      if (isAtom(node)) last = undefined;
      else if (!node.matches('pre, .plain-source')) {
        for (const child of contentOf(node)) visit(child, inCode || node.localName === 'code');
      }
      if (breaksLine) endLine();
    }
  }
  visit(body, false);
}

/** A copy of a formatted body to mark, without what differs between two renderings of one text. */
export function workingCopy(body: Element): Element {
  const copy = copyOf(body);
  for (const control of copy.querySelectorAll('.copy-code, .heading-anchor')) control.remove();
  for (const box of copy.querySelectorAll('.task > p > input')) box.closest('.task')?.prepend(box);
  renameIds(copy);
  renameOwnMarks(copy);
  collapseBlankSpace(copy);
  return copy;
}
