import { atomDetails, atomSignature, kindOfAtom } from './atoms.ts';
import { leavesOf, linkOf } from './leaves.ts';
import { blocksIn, codeFrame, contentOf, isAtom, isBlock, isElement, targetOf } from './nodes.ts';
import { keyOf, traitsOf } from './traits.ts';

const textBlocks = 'p, h1, h2, h3, h4, h5, h6';
const boxes = 'blockquote, .notice, .spoiler';

/** A block can become any other of its family, and still be compared by its content. */
const families = [
  textBlocks,
  boxes,
  'ul, ol',
  'td, th',
  codeFrame,
  '.code-title',
  '.table-scroll',
  '.footnotes',
];

export function familyOf(block: Element): string {
  if (isAtom(block)) return kindOfAtom(block);
  return families.find((selector) => block.matches(selector)) ?? block.localName;
}

/** Whether one block is text that may have been put into the other, such as a quote. */
export function fitsInto(text: Element, box: Element): boolean {
  return text.matches(textBlocks) && box.matches(boxes);
}

export function holdsBlocks(block: Element): boolean {
  return contentOf(block).some(isBlock);
}

function lineSignature(block: Element): string {
  let [signature, lastLook] = ['', ''];
  for (const leaf of leavesOf(contentOf(block))) {
    const link = linkOf(leaf);
    const look = keyOf(leaf.traits) + (link ? String(targetOf(link)) : '');
    if (look !== lastLook) signature += `\0${look}\0`;
    signature += leaf.atom ? `\0${atomSignature(leaf.atom)}\0` : leaf.text;
    lastLook = look;
  }
  return signature;
}

/** Equal only for blocks in which a reader can see, copy and follow the same. */
export function signatureOf(block: Element): string {
  if (isAtom(block)) return atomSignature(block);
  const opening = familyOf(block) + keyOf(traitsOf(block));
  const inside = holdsBlocks(block) ? blocksIn(block).map(signatureOf) : [lineSignature(block)];
  return `\0<${opening}>${inside.join('')}\0</>`;
}

/** The words by which a block is known again after an edit, with a space around each cell or item. */
export function wordingOf(node: Node): string {
  if (!isElement(node)) return node.textContent ?? '';
  if (isAtom(node)) {
    const details = Object.values(atomDetails).map((read) => read(node));
    return ` ${kindOfAtom(node)} ${details.join(' ')} `;
  }
  const inside = contentOf(node).map(wordingOf).join('');
  return isBlock(node) ? ` ${inside} ` : inside;
}
