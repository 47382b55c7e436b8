import { join, sep } from 'node:path';
import lightDarkFunction from '@csstools/postcss-light-dark-function';
import postcss, { type Plugin as StylePlugin } from 'postcss';
import nesting from 'postcss-nesting';
import type { Plugin } from 'vite';

const ownFolder = join(import.meta.dirname, '../site/').replaceAll(sep, '/');

/** The fallback would declare each variable again on every element, over a site's own value. */
const variablesOnce: StylePlugin = {
  postcssPlugin: 'responsa:variables-once',
  OnceExit(root) {
    root.walkAtRules('supports', (rule) => {
      if (rule.params.startsWith('not (color: light-dark(')) rule.remove();
    });
  },
};

/**
 * Makes our own styles work in browsers before 2024, which lack `light-dark()` and nesting. Vite's
 * `cssTarget` would rewrite a project's styles too, and drop `light-dark()` for newer browsers,
 * where a site's own `color-scheme` would then no longer count.
 */
export function styleFallbacks(): Plugin {
  const processor = postcss([lightDarkFunction({ preserve: true }), variablesOnce, nesting()]);
  return {
    name: 'responsa:style-fallbacks',
    transform: {
      filter: { id: /\.css(?:\?inline)?$/ },
      async handler(css, id) {
        if (!id.startsWith(ownFolder)) return null;
        return { code: (await processor.process(css, { from: id })).css, map: null };
      },
    },
  };
}
