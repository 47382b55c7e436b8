export { RenderCache } from './cache.ts';
export { createRenderer } from './create-renderer.ts';
export { withMathMlOnly } from './math/mathml-only.ts';
export type * from './rendered.ts';
export type { RendererOptions } from './renderer-options.ts';
export type * from './renderer.ts';
export { titleHtml } from './title.ts';
export { markdownWords } from './words.ts';
