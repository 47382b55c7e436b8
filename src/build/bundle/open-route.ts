import type { app as bundledApp } from './server-entry.ts';

/** Renders a route with the page that the page source holds at that moment. */
type RenderRoute = () => Promise<string>;

export interface RouteLocals {
  readonly lend: (render: RenderRoute) => void;
}

export interface OpenRoute {
  readonly render: RenderRoute;
  /** The links to the route's style sheets. */
  readonly styles: string;
}

/**
 * Starts the one request within which all pages of a route are rendered. A request of its own would
 * cost a page more than its components do. The page source must hold a page of this route.
 */
export async function openRoute(app: typeof bundledApp, pattern: string): Promise<OpenRoute> {
  const { routeData } = app.manifest.routes.find((it) => it.routeData.route === pattern) ?? {};
  if (!routeData) throw new Error(`${pattern} is not one of Responsa's routes.`);
  const path = app.manifest.base + pattern.replace(/\[.*?\]/g, 'page').slice(1);
  const render = await new Promise<RenderRoute>((lend, reject) => {
    const locals: RouteLocals = { lend };
    app.render(new Request(new URL(path, 'http://localhost')), { routeData, locals }).then(() => {
      // Astro has logged the cause.
      reject(new Error(`The route ${pattern} failed to load.`));
    }, reject);
  });
  // Astro gives the styles once, at the end of the first page's head.
  const [, styles] = /((?:<link [^>]*>)+)<\/head>/.exec(await render()) ?? [];
  if (styles) return { render, styles };
  throw new Error(`Astro gave no styles for ${pattern}. Install Responsa again, with its Astro.`);
}
