import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fenceOf } from '../../src/markdown/code/fence.ts';
import { findGrammar, isPlainText } from '../../src/markdown/code/language-names.ts';
import { elementsIn, textIn } from '../../src/markdown/html/nodes.ts';
import { convert } from '../../src/markdown/html/conversion.ts';
import { hasSigns } from '../../src/markdown/code/detection/scores.ts';
import { nativeParser } from '../../src/markdown/parse.ts';

export interface LabelledBlock {
  readonly code: string;
  /** The grammar that its author named, or null for text and terminal output. */
  readonly grammar: string | null;
}

export const samplesFile = join(import.meta.dirname, 'samples.txt');

/** Grammars that colour most snippets alike, and whose names authors use for each other's code. */
const families = ['javascript jsx typescript tsx', 'c cpp', 'json jsonc', 'css scss', 'ini toml'];

export function familyOf(grammar: string | null): string | null {
  const family = families.find((names) => names.split(' ').includes(grammar ?? ''));
  return family?.split(' ')[0] ?? grammar;
}

function isDetectable(grammar: string): boolean {
  return hasSigns(familyOf(grammar) ?? '') || ['json', 'html', 'xml'].includes(grammar);
}

/** Each distinct fence of a Markdown file, or of those below a folder, that has a label we know. */
export async function labelledBlocks(place: string): Promise<LabelledBlock[]> {
  const files = statSync(place).isFile()
    ? [place]
    : globSync('**/*.{md,markdown}', { cwd: place }).map((path) => join(place, path));
  const parse = nativeParser(false);
  const blocks = new Map<string, LabelledBlock>();
  for (const file of files.sort().filter((path) => statSync(path).isFile())) {
    for (const node of elementsIn(convert(parse(readFileSync(file, 'utf8'))))) {
      const { language = '' } = fenceOf(node) ?? {};
      const code = textIn(node);
      if (!language || code.trim() === '') continue;
      const grammar = await findGrammar(language);
      // What starts with a prompt is labelled `bash` and `console` alike, with output or without.
      if (/^[$%❯>] /m.test(code) && grammar?.startsWith('shell')) continue;
      if (isPlainText(language)) blocks.set(code, { code, grammar: null });
      else if (grammar && isDetectable(grammar)) blocks.set(code, { code, grammar });
    }
  }
  return [...blocks.values()];
}
