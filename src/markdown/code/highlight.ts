import type { BundledLanguage, HighlighterCore, RegexEngine, ThemedToken } from 'shiki';
import type { RenderCache } from '../cache.ts';
import { classOfColour, theme } from './theme.ts';

// Some grammars take far more than linear time in the length of a line.
const longestLine = 500;

let engine: Promise<RegexEngine> | undefined;

// One for each language: in a shared one, a grammar colours embedded code only if that code's
// grammar happens to be loaded, and a post's HTML would depend on the posts before it.
const highlighters = new Map<unknown, Promise<HighlighterCore>>();

async function highlighterFor(language: string): Promise<HighlighterCore | null> {
  const { bundledLanguages } = await import('shiki/langs');
  if (!Object.hasOwn(bundledLanguages, language)) return null;
  const grammar = bundledLanguages[language as BundledLanguage];
  const { createHighlighterCore } = await import('shiki/core');
  const { createOnigurumaEngine } = await import('shiki/engine/oniguruma');
  engine ??= createOnigurumaEngine(import('shiki/wasm'));
  const highlighter =
    highlighters.get(grammar) ??
    createHighlighterCore({ engine, langs: [grammar], themes: [theme], warnings: false });
  highlighters.set(grammar, highlighter);
  return highlighter;
}

export type Run = [className: string, content: string];

/** Joins neighbouring tokens of a class; blank space joins the run before it. */
function runsOf(lines: readonly ThemedToken[][]): Run[] {
  const runs: Run[] = [['', '']];
  const add = (content: string, className: string): void => {
    const last = runs.at(-1);
    if (last && (last[0] === className || content.trim() === '')) last[1] += content;
    else runs.push([className, content]);
  };
  for (const tokens of lines) {
    for (const { content, color } of tokens) add(content, classOfColour(color));
    add('\n', '');
  }
  return runs;
}

/** Code as runs of one class, or null where no grammar has that name. */
export async function highlight(
  code: string,
  language: string,
  cache: RenderCache,
): Promise<Run[] | null> {
  const highlighter = await highlighterFor(language);
  if (!highlighter) return null;
  // Most edits leave most of a post's code alone, so its revisions share the work.
  return cache.remember(['code', language, code], () =>
    runsOf(
      highlighter.codeToTokensBase(code.replace(/\n$/, ''), {
        lang: language,
        theme: theme.name,
        tokenizeMaxLineLength: longestLine,
        // Shiki's default gives up by the clock, so that a busy machine would build other bytes.
        tokenizeTimeLimit: 0,
      }),
    ),
  );
}
