import type { Side } from '../text/spans.ts';
import { openingOf } from './atoms.ts';
import type { Leaf } from './leaves.ts';
import { replaceContent } from './nodes.ts';

interface OpenWrapper {
  readonly element: Element;
  /** The element that it stands for on each side. */
  readonly originals: Partial<Record<Side, Element>>;
}

/** Refills a block leaf by leaf. A removed leaf and its neighbour share the wrappers that are equal. */
export class InlineWriter {
  readonly #block: Element;
  readonly #open: OpenWrapper[] = [];

  constructor(block: Element) {
    this.#block = block;
    replaceContent(block, []);
  }

  /** Writes `content` within copies of `wrappers`, which are elements of `side`. */
  write(content: Node | string, wrappers: Leaf['wrappers'] = [], side: Side = 'new'): void {
    let parent = this.#block;
    wrappers.forEach((wrapper, depth) => {
      let open = this.#open[depth];
      if (!open || !standsFor(open, wrapper, side)) {
        open = { element: wrapper.cloneNode(false) as Element, originals: {} };
        parent.append(open.element);
        this.#open.splice(depth, Infinity, open);
      }
      open.originals[side] = wrapper;
      parent = open.element;
    });
    this.#open.length = wrappers.length;
    parent.append(content);
  }
}

function standsFor({ element, originals }: OpenWrapper, wrapper: Element, side: Side): boolean {
  const original = originals[side];
  return original ? original === wrapper : openingOf(element) === openingOf(wrapper);
}
