import type { ModelOperations } from '@vscode/vscode-languagedetection';
import type { RenderCache } from '../../cache.ts';
import { findGrammar } from '../language-names.ts';

const longestSample = 2000;

/** The model's names for languages, where they are no name of the grammar. */
const grammarsById: Readonly<Record<string, string>> = {
  mm: 'objective-c',
  ex: 'elixir',
  ml: 'ocaml',
};

let model: Promise<ModelOperations> | undefined;

async function loadModel(): Promise<ModelOperations> {
  const { default: library } = await import('@vscode/vscode-languagedetection');
  return new library.ModelOperations({ minContentSize: 1 });
}

async function ask(sample: string): Promise<Record<string, number>> {
  model ??= loadModel();
  const chances: Record<string, number> = {};
  for (const { languageId, confidence } of await (await model).runModel(sample)) {
    const grammar = await findGrammar(grammarsById[languageId] ?? languageId);
    if (grammar) chances[grammar] = confidence;
  }
  return chances;
}

/** How likely each grammar is to Guesslang, the model that VS Code asks. It is slow, so it is cached. */
export function chancesOf(code: string, cache: RenderCache): Promise<Record<string, number>> {
  const sample = code.slice(0, longestSample);
  return cache.rememberAsync(['language', sample], () => ask(sample));
}
