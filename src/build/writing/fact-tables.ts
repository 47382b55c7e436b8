import type { ThreadSummary } from '../../model/summary.ts';
import { linkCountsOf, putFactTables } from '../../search/index.ts';
import type { FactTables } from '../../search/indexing/tables.ts';
import { asJson } from '../cache/encodings.ts';
import type { ResultKind, Store } from '../cache/store.ts';
import { FileWriter } from '../output/file-writer.ts';
import type { NextOutput } from '../output/next-output.ts';
import type { RenderedSite } from '../rendering/render-site.ts';
import { groupWriter } from './group-writer.ts';
import type { JoinSetup } from './join-jobs.ts';

const storedFactTables: ResultKind<FactTables> = { name: 'fact_tables', encoding: asJson() };

export interface FactParts {
  readonly setup: JoinSetup;
  readonly rendered: RenderedSite;
  /** The threads of each shard. */
  readonly members: readonly (readonly ThreadSummary[])[];
  readonly store: Store;
  readonly output: NextOutput;
}

/** The index's tables of tags, scores and dates, which an edit of a text leaves as they are. */
export function writeFactTables(salt: string, parts: FactParts): FactTables {
  const { setup, rendered, members, store, output } = parts;
  const [name, key] = ['/facts', salt + (rendered.factsKey ?? '')];
  const { known, keep } = store.result(storedFactTables, '', key);
  const earlier = output.claim(name, key);
  if (known && !earlier) return known;

  const { site } = rendered;
  const options = { ...site, members, links: linkCountsOf(site) };
  // The output may have the files, and the store not know of them.
  if (!earlier) return keep(putFactTables({ ...options, put: () => undefined }));
  const { put, files } = groupWriter(new FileWriter(setup.folder), { name, earlier }, setup.taken);
  const tables = putFactTables({ ...options, put });
  output.add(name, { key, files: files() }, earlier);
  return keep(tables);
}
