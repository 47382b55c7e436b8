import { createHash } from 'node:crypto';
import { limits } from '../limits.ts';
import { decodeText } from '../text/decode.ts';
import type { TextHints } from '../text/hints.ts';
import type { Checkout } from './checkout.ts';
import { fetchBlobs } from './partial-clone.ts';
import { git } from './process.ts';

/** The id that git gives this text, saved as UTF-8. A repository's ids are all of one hash. */
export function blobIdOf(text: string, { head }: Checkout): string {
  return createHash(head.length === 40 ? 'sha1' : 'sha256')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex');
}

/** Streams the text of blobs through one process; null for one that is missing, too large or no text. */
export async function* readBlobs(
  checkout: Checkout,
  ids: readonly string[],
  hints: TextHints,
): AsyncGenerator<readonly [id: string, text: string | null]> {
  if (ids.length === 0) return;
  await fetchBlobs(checkout, ids);
  let chunks: Buffer[] = [];
  let [held, needed] = [0, 0];
  for await (const chunk of git(
    checkout.folder,
    ['cat-file', '--batch', '--buffer'],
    `${ids.join('\n')}\n`,
  )) {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) continue;

    // Each is `<id> blob <size>\n<content>\n`, or `<id> missing\n`.
    let rest = Buffer.concat(chunks);
    needed = 0;
    for (let start = rest.indexOf('\n') + 1; start > 0; start = rest.indexOf('\n') + 1) {
      const [id = '', , size] = rest.toString('latin1', 0, start - 1).split(' ');
      const end = size === undefined ? start : start + Number(size) + 1;
      if (end > rest.length) {
        needed = end;
        break;
      }
      yield [id, size === undefined ? null : textOf(rest.subarray(start, end - 1), hints)];
      rest = rest.subarray(end);
    }
    [chunks, held] = [[rest], rest.length];
  }
}

function textOf(bytes: Buffer, hints: TextHints): string | null {
  if (bytes.length > limits.markdownBytes) return null;
  const { text, doubt } = decodeText(bytes, hints);
  return doubt?.severity === 'error' ? null : text;
}
