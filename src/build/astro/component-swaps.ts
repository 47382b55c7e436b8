import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { AstroError } from 'astro/errors';
import type { Plugin } from 'vite';
import { nearest } from '../../model/nearest.ts';

const siteFolder = join(import.meta.dirname, '../../site/');

/** The file of every component, by its name. Routes are named in lower case, and are none. */
function componentFiles(): Map<string, string> {
  return new Map(
    readdirSync(siteFolder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /^[A-Z]\w*\.astro$/.test(basename(file)))
      .map((file) => [basename(file, '.astro'), join(siteFolder, file)]),
  );
}

function checked(name: string, file: string, names: readonly string[]): string {
  if (!names.includes(name)) {
    const near = nearest(name, names);
    const hint = near ? `Did you mean "${near}"?` : `The names are ${names.join(', ')}.`;
    throw new AstroError(`Responsa has no component "${name}".`, hint);
  }
  if (existsSync(file)) return file;
  throw new AstroError(
    `The replacement for Responsa's ${name} does not exist: ${file}`,
    "Give its path from the project's root.",
  );
}

/**
 * Leads our own imports of a component to its replacement. `responsa/components/<Name>.astro`
 * always leads to the original, so that a replacement can wrap it.
 */
export function componentSwaps(components: Readonly<Record<string, string>>, root: string): Plugin {
  const originals = componentFiles();
  const replacements = new Map(
    Object.entries(components).map(([name, path]) => [
      name,
      checked(name, resolve(root, path), [...originals.keys()]),
    ]),
  );
  return {
    name: 'responsa:components',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.astro$/ },
      handler(id, importer = '') {
        const name = basename(id, '.astro');
        const isOurs = resolve(importer, '..', id) === originals.get(name) && id.startsWith('.');
        const file = id.startsWith('responsa/components/')
          ? originals.get(name)
          : isOurs && replacements.get(name);
        return file ? this.resolve(file) : null;
      },
    },
  };
}
