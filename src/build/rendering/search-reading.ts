import type { Renderer } from '../../markdown/renderer.ts';
import type { Reading } from '../../search/index.ts';

/** Lets the index see posts as a reader does. */
export function readingBy(renderer: Renderer): Reading {
  return {
    formulasOf: (titled) => renderer.title(titled).formulas,
    readableTextOf: async (post) => (await renderer.document(post)).readableText,
    textOf: async (post) => (await renderer.document(post)).text,
  };
}
