// Lays pages out with the routes' bundle, and writes files.
import type { FileContent } from '../../model/file.ts';
import type { Frame } from '../../site/data/frame.ts';
import type { SidebarView } from '../../site/data/lists/sidebar.ts';
import {
  type Surroundings,
  withSurroundings,
} from '../../site/data/surroundings/with-surroundings.ts';
import { withMathFeature } from '../../site/math/feature.ts';
import type { Page } from '../../site/page.ts';
import { loadRoutes, type RenderPage } from '../bundle/load-routes.ts';
import { unpack } from '../cache/packed.ts';
import { FileWriter } from '../output/file-writer.ts';
import { findIntact, leadsOutside, type WrittenFile } from '../output/written-file.ts';
import type { PackedParts, PlacedPage } from '../rendering/rendered-thread.ts';
import type { DoJob } from '../workers/work.ts';
import { type GroupPlace, groupWriter } from './group-writer.ts';

export interface WriteSetup {
  /** That of the next output. */
  readonly folder: string;
  readonly isShare: boolean;
  /** The URL of the bundle's entry. */
  readonly routes: string;
  readonly frame: Frame;
  readonly sidebar: SidebarView;
  readonly hasMath: boolean;
  /** Paths that `public/` takes from a thread or the index. */
  readonly taken: ReadonlySet<string>;
}

/** What a group of files is made from. */
export type Material =
  | { readonly kind: 'files'; readonly files: readonly (readonly [string, FileContent])[] }
  | ({ readonly kind: 'page'; readonly json: string } & Omit<PlacedPage, 'page'>)
  | {
      readonly kind: 'thread';
      readonly packed: PackedParts['pages'];
      readonly surroundings: Surroundings;
    }
  | { readonly kind: 'histories'; readonly packed: PackedParts['others'] }
  | { readonly kind: 'share'; readonly folder: string; readonly files: readonly WrittenFile[] };

export interface WriteOrder extends GroupPlace {
  readonly key: string;
  readonly material: Material;
}

/** `missing` is a file of a share that is not as it was written. */
export type WriteResult = { readonly files: readonly WrittenFile[] } | { readonly missing: string };

function contentsOf(
  material: Exclude<Material, { kind: 'share' }>,
  sidebar: SidebarView,
): { pages: readonly PlacedPage[]; files: readonly (readonly [string, FileContent])[] } {
  switch (material.kind) {
    case 'files':
      return { pages: [], files: material.files };
    case 'page':
      return {
        pages: [{ ...material, page: JSON.parse(material.json) as Page<unknown> }],
        files: [],
      };
    case 'histories':
      return unpack(material.packed);
    case 'thread': {
      const pages = unpack(material.packed).map((placed) => ({
        ...placed,
        page: withSurroundings(placed.page, material.surroundings, sidebar),
      }));
      return { pages, files: [] };
    }
  }
}

export const { url } = import.meta;

export function start({
  folder,
  isShare,
  routes,
  frame,
  sidebar,
  hasMath,
  taken,
}: WriteSetup): DoJob<WriteOrder[], WriteResult[]> {
  const writer = new FileWriter(folder, { isShare });
  let renderPage: RenderPage | undefined;

  function takeFromShare(share: string, files: readonly WrittenFile[]): WriteResult {
    const linked: WrittenFile[] = [];
    for (const file of files) {
      // A share may come from anywhere, and the merge publishes what it names.
      const intact = leadsOutside(file[0]) ? null : findIntact(share, file);
      if (!intact) return { missing: file[0] };
      linked.push(writer.link(share, intact));
    }
    return { files: linked };
  }

  async function write({ material, ...place }: WriteOrder): Promise<WriteResult> {
    if (material.kind === 'share') return takeFromShare(material.folder, material.files);
    const { put, files: written } = groupWriter(writer, place, taken);
    const { pages, files } = contentsOf(material, sidebar);
    for (const { pattern, path, page } of pages) {
      renderPage ??= await loadRoutes(routes);
      const framed = { ...page, frame };
      put(path, await renderPage(pattern, hasMath ? withMathFeature(framed) : framed));
    }
    for (const [path, content] of files) put(path, content);
    return { files: written() };
  }

  return async (orders) => {
    const results: WriteResult[] = [];
    for (const order of orders) results.push(await write(order));
    return results;
  };
}
