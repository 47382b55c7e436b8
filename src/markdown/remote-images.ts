import type { Element } from 'hast';
import type { Document } from '../model/document.ts';
import { Routes } from '../model/routes.ts';
import { type SummarisedCommunity, wholePosts } from '../model/summary.ts';
import { isUpload } from './discourse/uploads.ts';
import { elementsIn, lineOf } from './html/nodes.ts';
import { toSafeTree } from './html/safe-tree.ts';
import { asLimitError } from './limits.ts';
import { Directory } from './links/directory.ts';
import { turnIntoPlayer } from './links/embeds.ts';
import { requestedAddress } from './links/image-hosts.ts';
import { LinkResolver } from './links/resolver.ts';
import { type Place, placeOf } from './links/target.ts';
import { nativeParser } from './parse.ts';
import { createReader, type Reader, type BodySource, sourceOf } from './reader.ts';

/** An image on another host, or any file that was uploaded to a forum, and the first place that shows it. */
export interface RemoteImage {
  readonly url: string;
  /** Whether it must turn out to be one. */
  readonly isImage: boolean;
  readonly file: string;
  readonly line: number;
}

const mayShowImage = /!\[|[<[](?:img|image|video)|\.(?:png|jpe?g|gif|webp|avif)\b|upload|\/\dX\//i;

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

/** What a link or a player leads to. */
function fileOf({ tagName, properties }: Element): string | undefined {
  return tagName === 'img' ? undefined : (properties.href ?? properties.src);
}

function* documentsOf(summarised: SummarisedCommunity): Generator<Document> {
  const { tags, help } = summarised.community;
  yield* wholePosts(summarised);
  yield* [...tags.values()].flatMap(({ wiki }) => wiki ?? []);
  yield* help.values();
}

/** The remote images and uploads that any page shows, each once. A hidden revision has no text, and so none. */
export function remoteImages(summarised: SummarisedCommunity): RemoteImage[] {
  const { community } = summarised;
  const reader = createReader(nativeParser, community.settings);
  const noFiles = { find: () => ({ refusal: 'is not looked for.' }) };
  const links = new LinkResolver(new Directory(community, new Routes()), noFiles, () => undefined);
  const images = new Map<string, RemoteImage>();

  function remote(typed: string | undefined, place: Place): string | undefined {
    const target = typed ? links.resolve({ url: typed, isImage: true }, place) : undefined;
    return target?.kind === 'external' ? requestedAddress(target.url) : undefined;
  }

  function add(image: RemoteImage): void {
    if (!images.has(image.url)) images.set(image.url, image);
  }

  for (const document of documentsOf(summarised)) {
    const { file, body, bodyLine, revisions } = document;
    const place = placeOf(document, community.settings);
    for (const revision of revisions.toReversed()) {
      for (const node of elementsOf(sourceOf(document, revision), reader)) {
        const line = revision.body === body ? bodyLine + lineOf(node) - 1 : 1;
        const shown = remote(imageOf(node), place);
        if (shown) add({ url: shown, isImage: true, file, line });
        const linked = place.dialect === 'discourse' && remote(fileOf(node), place);
        if (linked && isUpload(linked, community.settings.origin)) {
          add({ url: linked, isImage: false, file, line });
        }
      }
    }
  }
  return [...images.values()];
}
