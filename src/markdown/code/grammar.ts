import type { RenderCache } from '../cache.ts';
import type { FenceInfo } from './fence-info.ts';
import { findGrammar } from './language-names.ts';
import type { TagLanguages } from './tag-languages.ts';

interface GrammarContext {
  readonly languages: TagLanguages;
  readonly cache: RenderCache;
}

/** Stack Exchange's names for "find out for yourself". */
const unspecified = new Set(['', 'default']);

function grammarOfFile(path: string): Promise<string | null> {
  return findGrammar(
    path
      .toLowerCase()
      .split(/[./\\]/)
      .at(-1) ?? '',
  );
}

/** The grammar for a block: as its fence names it, else by its file's name, else as it looks. */
export async function grammarOf(
  { language, title }: FenceInfo,
  code: string,
  { languages, cache }: GrammarContext,
): Promise<string | null> {
  // A fence may have a file's name in the place of a language.
  if (!unspecified.has(language)) return (await findGrammar(language)) ?? grammarOfFile(language);
  if (title?.includes('.')) return grammarOfFile(title);
  const { detectLanguage } = await import('./detection/detect.ts');
  return detectLanguage(code, languages, cache);
}
