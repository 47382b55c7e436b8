import { isBlank } from '../text/lines.ts';
import { contentOf, isAtom, isElement, isText } from './nodes.ts';
import { traitsOf, type Trait, type TraitName } from './traits.ts';

/** A stretch of text, or an atom, with the inline elements around it, outermost first. */
export interface Leaf {
  /** For an atom, a character that stands for it. */
  readonly text: string;
  readonly atom: Element | null;
  readonly wrappers: readonly Element[];
  /** Those of all its wrappers. */
  readonly traits: readonly Trait[];
}

type Surroundings = Pick<Leaf, 'wrappers' | 'traits'>;

const objectReplacement = '\ufffc';

export function leavesOf(
  nodes: readonly Node[],
  around: Surroundings = { wrappers: [], traits: [] },
): Leaf[] {
  return nodes.flatMap((node): Leaf[] => {
    if (isText(node)) return node.data === '' ? [] : [{ text: node.data, atom: null, ...around }];
    if (!isElement(node)) return [];
    if (isAtom(node)) return [{ text: objectReplacement, atom: node, ...around }];
    return leavesOf(contentOf(node), {
      wrappers: [...around.wrappers, node],
      traits: [...around.traits, ...traitsOf(node)],
    });
  });
}

export function linkOf({ wrappers }: Leaf): Element | undefined {
  return wrappers.findLast((wrapper) => wrapper.localName === 'a' && wrapper.hasAttribute('href'));
}

const ofLettersOnly = new Set<TraitName>(['bold', 'italic']);

/** A space looks the same in bold, but not in code or struck through. */
export function visibleTraits({ text, traits }: Leaf): readonly Trait[] {
  return isBlank(text) ? traits.filter(({ name }) => !ofLettersOnly.has(name)) : traits;
}

/** Hands out the text of some leaves from start to end, a given length at a time. */
export class LeafReader {
  readonly #unread: Leaf[];

  constructor(leaves: readonly Leaf[]) {
    this.#unread = leaves.toReversed();
  }

  /** The next stretch: up to `length` characters, and never more than one leaf. */
  next(length: number): Leaf {
    const leaf = this.#unread.pop();
    if (!leaf) throw new RangeError('The diff is longer than the text that it was made from.');
    if (leaf.text.length > length) this.#unread.push({ ...leaf, text: leaf.text.slice(length) });
    return { ...leaf, text: leaf.text.slice(0, length) };
  }

  read(length: number): Leaf[] {
    const leaves: Leaf[] = [];
    for (let left = length; left > 0; left -= leaves.at(-1)?.text.length ?? 0) {
      leaves.push(this.next(left));
    }
    return leaves;
  }
}
