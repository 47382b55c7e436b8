import { createIndex } from 'pagefind';
import { withPipedErrors } from './piped-errors.ts';

export type Files = ReadonlyMap<string, Uint8Array>;

/** The code for "no language": Pagefind then neither stems nor segments. */
const language = 'zxx';

/** Has Pagefind index one record per content, in order, and returns its files by path. */
export async function pagefindFiles(contents: readonly string[]): Promise<Files> {
  // Its fragments would only hold tokens, and are never published.
  const { index } = checked(
    await withPipedErrors(() => createIndex({ forceLanguage: language, maxFragments: 1 })),
  );
  if (!index) throw new Error('Pagefind could not start an index.');
  try {
    await Promise.all(
      contents.map(async (content, number) => {
        const url = String(number).padStart(8, '0');
        checked(await index.addCustomRecord({ url, content, language }));
      }),
    );
    const { files } = checked(await index.getFiles());
    return new Map(files.map(({ path, content }) => [path.replaceAll('\\', '/'), content]));
  } finally {
    await index.deleteIndex();
  }
}

function checked<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(`Pagefind failed: ${reply.errors.join('; ')}`);
  return reply;
}
