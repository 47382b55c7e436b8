import { join, sep } from 'node:path';
import lightDarkFunction from '@csstools/postcss-light-dark-function';
import postcss, { type Plugin as StylePlugin } from 'postcss';
import nesting from 'postcss-nesting';
import type { Plugin } from 'vite';

const ownFolder = join(import.meta.dirname, '../../site/').replaceAll(sep, '/');

const hasFunction = '(color: light-dark(red, red))';

const amendFallbacks: StylePlugin = {
  postcssPlugin: 'responsa:amend-fallbacks',
  OnceExit(root, { AtRule }) {
    // These declare each variable again on every element, over a site's own value.
    root.walkAtRules('supports', (rule) => {
      if (rule.params.startsWith('not (color: light-dark(')) rule.remove();
    });
    // The minifier drops a fallback that stands right before its property.
    root.walkDecls((declaration) => {
      if (declaration.variable || !declaration.value.includes('light-dark(')) return;
      const guard = new AtRule({ name: 'supports', params: hasFunction });
      declaration.replaceWith(guard.append(declaration.clone()));
    });
  },
};

/**
 * Makes our own styles work in browsers before 2024, which lack `light-dark()` and nesting. Vite's
 * `cssTarget` would rewrite a project's styles too, and drop `light-dark()` for newer browsers,
 * where a site's own `color-scheme` would then no longer count.
 */
export function styleFallbacks(): Plugin {
  const colours = postcss([lightDarkFunction({ preserve: true }), amendFallbacks]);
  const rules = postcss([nesting()]);
  return {
    name: 'responsa:style-fallbacks',
    transform: {
      filter: { id: /\.css(?:\?inline)?$/ },
      async handler(css, id) {
        if (!id.startsWith(ownFolder)) return null;
        const { root } = await colours.process(css, { from: id });
        return { code: (await rules.process(root, { from: id })).css, map: null };
      },
    },
  };
}
