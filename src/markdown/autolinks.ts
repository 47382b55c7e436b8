import type { Link, Parents, PhrasingContent } from 'mdast';
import type { Parse } from './parse.ts';

/** Whether the parser made a link of an address that stood bare, without any brackets. */
function isBare({ position, children: [label] }: Link): boolean {
  return label?.type === 'text' && label.position?.start.offset === position?.start.offset;
}

/** Makes text again of the bare addresses that `isText` picks. */
export function unlink(parent: Parents, isText: (link: Link) => boolean): void {
  for (const [index, child] of parent.children.entries()) {
    if (child.type === 'link' && isBare(child) && isText(child)) {
      (parent.children as PhrasingContent[]).splice(index, 1, ...child.children);
    } else if ('children' in child) unlink(child, isText);
  }
}

const escapedAddress = /www\\\.|\w\\@|https?\\:/i;

/** `www\.example.com` and `a\@example.com` stay text. That is how HTML without a link is converted. */
export function withEscapedAddresses(parse: Parse): Parse {
  return (markdown) => {
    const tree = parse(markdown);
    if (!escapedAddress.test(markdown)) return tree;
    // remark's own parser gives such a link no position.
    unlink(
      tree,
      ({ position }) =>
        !position ||
        escapedAddress.test(markdown.slice(position.start.offset, position.end.offset)),
    );
    return tree;
  };
}
