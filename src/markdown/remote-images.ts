import type { Element } from 'hast';
import type { Community } from '../model/community.ts';
import type { Document } from '../model/document.ts';
import { Routes } from '../model/routes.ts';
import { elementsIn, lineOf } from './html/nodes.ts';
import { toSafeTree } from './html/safe-tree.ts';
import { asLimitError } from './limits.ts';
import { Directory } from './links/directory.ts';
import { turnIntoPlayer } from './links/embeds.ts';
import { requestedAddress } from './links/image-hosts.ts';
import { LinkResolver } from './links/resolver.ts';
import { placeOf } from './links/target.ts';
import { nativeParser } from './parse.ts';
import { createReader, type Reader, type BodySource, sourceOf } from './reader.ts';

/** An image on another host, and the first place that shows it. */
export interface RemoteImage {
  readonly url: string;
  readonly file: string;
  readonly line: number;
}

const mayShowImage = /!\[|[<[](?:img|image|video)|\.(?:png|jpe?g|gif|webp|avif)\b/i;

function elementsOf(source: BodySource, reader: Reader): Element[] {
  try {
    return mayShowImage.test(source.markdown) ? elementsIn(toSafeTree(reader.body(source))) : [];
  } catch (error) {
    // A body past a limit is shown as text.
    asLimitError(error);
    return [];
  }
}

function imageOf(node: Element): string | undefined {
  if (node.tagName === 'img') turnIntoPlayer(node);
  return node.tagName === 'img' ? node.properties.src : node.properties.poster;
}

function documentsOf({ posts, tags, help }: Community): Document[] {
  return [
    ...posts.values(),
    ...[...tags.values()].flatMap(({ wiki }) => wiki ?? []),
    ...help.values(),
  ];
}

/** The remote images that any page shows, each once. A hidden revision has no text, and so none. */
export function remoteImages(community: Community): RemoteImage[] {
  const reader = createReader(nativeParser, community.settings);
  const noFiles = { find: () => ({ refusal: 'is not looked for.' }) };
  const links = new LinkResolver(new Directory(community, new Routes()), noFiles, () => undefined);
  const images = new Map<string, RemoteImage>();

  for (const document of documentsOf(community)) {
    const { file, body, bodyLine, revisions } = document;
    const place = placeOf(document, community.settings);
    for (const revision of revisions.toReversed()) {
      for (const node of elementsOf(sourceOf(document, revision), reader)) {
        const typed = imageOf(node);
        const target = typed && links.resolve({ url: typed, isImage: true }, place);
        if (!target || target.kind !== 'external') continue;
        const url = requestedAddress(target.url);
        const line = revision.body === body ? bodyLine + lineOf(node) - 1 : 1;
        if (!images.has(url)) images.set(url, { url, file, line });
      }
    }
  }
  return [...images.values()];
}
