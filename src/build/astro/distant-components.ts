import type { Plugin } from 'vite';
import { packageFolder } from '../code-version.ts';

/**
 * Astro takes a component's path for a URL within the project unless the two share their top
 * folder, and then cannot find the component's scripts: with Responsa in `/usr/lib` and the
 * project in `/home`, say. It reads the path rightly when `/@fs` stands before it.
 */
export function distantComponents(): Plugin {
  let astroLoad: Plugin['load'];
  return {
    name: 'responsa:distant-components',
    configResolved({ plugins }) {
      astroLoad = plugins.find(({ name }) => name === 'astro:build')?.load;
    },
    load: {
      order: 'pre',
      filter: { id: /^\/.*\.astro\?astro&/ },
      handler(id, options) {
        if (!id.startsWith(packageFolder)) return null;
        const load = typeof astroLoad === 'object' ? astroLoad.handler : astroLoad;
        return load?.call(this, `/@fs${id}`, options);
      },
    },
  };
}
