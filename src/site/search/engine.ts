import { SearchEngine } from '../../search/engine.ts';
import type { SiteIndex } from '../../search/reading/site-index.ts';
import { withIndex } from './connection.ts';

const engines = new WeakMap<SiteIndex, SearchEngine>();

/** Runs `use` on the page's one engine, which lasts as long as its copy of the index. */
export function withEngine<Result>(
  base: string,
  use: (engine: SearchEngine) => Promise<Result>,
): Promise<Result> {
  return withIndex(base, (index) => {
    const engine = engines.get(index) ?? new SearchEngine(index);
    engines.set(index, engine);
    return use(engine);
  });
}
