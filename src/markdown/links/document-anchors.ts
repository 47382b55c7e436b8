import { onceFor } from '../../model/once-for.ts';
import { wholePost, type WholeThread } from '../../model/summary.ts';
import { type Anchors, assignAnchors, findAnchor } from '../html/anchors.ts';
import { elementsIn } from '../html/nodes.ts';
import { toSafeTree } from '../html/safe-tree.ts';
import { asLimitError } from '../limits.ts';
import { type Reader, sourceOf } from '../reader.ts';
import type { LinkedDocument } from './directory.ts';
import type { FindAnchor } from './site-links.ts';

/** Looks into a linked document without resolving its links, so two may link to each other. */
export function anchorFinder(reader: Reader, wholeThread: WholeThread): FindAnchor {
  const namesIn = onceFor((linked: LinkedDocument): Anchors['names'] => {
    const document = 'body' in linked ? linked : wholePost(linked, wholeThread);
    try {
      return assignAnchors(elementsIn(toSafeTree(reader.body(sourceOf(document)))), '').names;
    } catch (error) {
      asLimitError(error);
      return new Map();
    }
  });

  return (document, fragment) => findAnchor(namesIn(document), fragment);
}
