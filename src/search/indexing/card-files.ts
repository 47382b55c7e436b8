import { inBatches } from '../../model/batches.ts';
import type { PutFile } from '../../model/file.ts';
import {
  type Card,
  type CardFiles,
  type Heading,
  type Records,
  recordsPath,
  threadsPerVersion,
} from '../format/cards.ts';
import { contentHash } from './content-hash.ts';
import type { FileSizes } from './file-sizes.ts';

function headingOf(card: Card): Heading {
  const { id, title, formulas, language, votes, answers, hasAccepted, closed } = card;
  return { id, title, formulas, language, votes, answers, hasAccepted, closed };
}

/** Puts a shard's cards and headings. */
export function putCards(
  put: PutFile,
  shard: number,
  cards: readonly Card[],
  sizes: FileSizes,
): CardFiles {
  const postCount = cards.reduce((sum, { posts }) => sum + posts.length, 0);
  const perFile = sizes.threadsPerCardFile(postCount / cards.length || 1);
  const threadsPerFile = { posts: perFile, headings: perFile * 16 };
  const groupSize = threadsPerVersion(threadsPerFile);
  const versions = Array.from(inBatches(cards, groupSize), (posts, group) => {
    const records = { posts, headings: posts.map(headingOf) };
    const filesOf = (kind: keyof Records): Buffer[] =>
      Array.from(inBatches(records[kind], threadsPerFile[kind]), (file) =>
        Buffer.from(JSON.stringify(file)),
      );
    const files = { posts: filesOf('posts'), headings: filesOf('headings') };
    // The manifest lists them all, and a hash need only tell one group's versions apart.
    const version = contentHash(Buffer.concat(files.posts), 6);
    for (const kind of ['posts', 'headings'] as const) {
      const first = (group * groupSize) / threadsPerFile[kind];
      for (const [file, json] of files[kind].entries()) {
        put(recordsPath(kind, shard, first + file, version), json);
      }
    }
    return version;
  });
  return { threadsPerFile, cards: versions };
}
