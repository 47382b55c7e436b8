import { filler } from '../format/token.ts';
import { askPagefind, type ServiceOptions } from './pagefind-service.ts';

export type Files = ReadonlyMap<string, Uint8Array>;

/** The code for "no language": Pagefind then neither stems nor segments. */
const language = 'zxx';

export interface PagefindOptions extends Pick<ServiceOptions, 'onSent'> {
  /** In positions. */
  readonly chunkSize?: number;
}

/**
 * Has Pagefind index tokens, each with a space after it, and returns its files by path. They make
 * one record: a record for each post would double its time, and add 7 bytes a post to a first search.
 */
export async function pagefindFiles(
  tokens: string,
  { chunkSize = 20_000, ...options }: PagefindOptions = {},
): Promise<Files> {
  const { files = [] } = await askPagefind(
    [
      { type: 'NewIndex', config: { force_language: language } },
      { type: 'AddRecord', index_id: 0, url: '/', content: tokens + filler, language },
      { type: 'GetFiles', index_id: 0 },
    ],
    { ...options, env: { PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE: String(chunkSize) } },
  );
  return new Map(
    files.map(({ path, content }) => [path.replaceAll('\\', '/'), Buffer.from(content, 'base64')]),
  );
}
