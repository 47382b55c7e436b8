import { askPagefind, type Request } from './pagefind-service.ts';

export type Files = ReadonlyMap<string, Uint8Array>;

/** The code for "no language": Pagefind then neither stems nor segments. */
const language = 'zxx';

/** A word costs a chunk from each shard that holds it, so they are far below Pagefind's 20,000 positions. */
const settings = { PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE: '1500' };

/** Has Pagefind index one record per content, in order, and returns its files by path. */
export async function pagefindFiles(contents: readonly string[]): Promise<Files> {
  const records = contents.map((content, number): Request => {
    const url = String(number).padStart(8, '0');
    return { type: 'AddRecord', index_id: 0, url, content, language };
  });
  const { files = [] } = await askPagefind(
    [
      // Its fragments would only hold tokens, and are never published.
      { type: 'NewIndex', config: { force_language: language, max_fragments: 1 } },
      ...records,
      { type: 'GetFiles', index_id: 0 },
    ],
    settings,
  );
  return new Map(
    files.map(({ path, content }) => [path.replaceAll('\\', '/'), Buffer.from(content, 'base64')]),
  );
}
