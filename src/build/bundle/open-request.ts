// A component that lends the build a way to render a route again and again, and then never answers
// the request. It is no `.astro` file, since `Astro.slots.render` walks a page's pieces three times.
import type { SSRResult } from 'astro';
import {
  type AstroComponentFactory,
  createComponent,
  renderToString,
} from 'astro/runtime/server/index.js';
import type { RouteLocals } from './open-route.ts';

export default createComponent((result: SSRResult, props: { route: AstroComponentFactory }) => {
  const { lend } = result.createAstro(props, null).locals as RouteLocals;
  lend(async () => {
    const html = await renderToString(result, props.route, {}, {});
    if (typeof html === 'string') return html;
    throw new Error('A route gave a response in place of a page.');
  });
  return new Promise<never>(() => undefined);
});
