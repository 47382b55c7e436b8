import type { SiteListing } from '../../loader/documents/site-listing.ts';
import type { ThreadSource } from '../../loader/documents/thread-source.ts';
import type { Fingerprint } from '../../loader/folder/fingerprint.ts';
import type { SiteFolder } from '../../loader/folder/site-folder.ts';
import { fetchBlobs } from '../../loader/git/partial-clone.ts';
import { inBatches } from '../../model/batches.ts';
import { onceFor } from '../../model/once-for.ts';
import type { ReportProgress } from '../../model/progress.ts';
import type { Thread } from '../../model/thread.ts';
import { asBytes, asJson } from '../cache/encodings.ts';
import type { Packed } from '../cache/packed.ts';
import type { Store, TableKind } from '../cache/store.ts';
import type { Workers } from '../workers/workers.ts';
import * as fingerprintJobs from './fingerprint-jobs.ts';
import * as readJobs from './read-jobs.ts';
import type { ReadJob, ReadOrder, ReadSetup, SourceReading } from './read-jobs.ts';
import { keyOfUnit, type ReadUnit, unitsOf } from './read-units.ts';
import type { CheckoutTrails } from './site-trails.ts';

export interface SourceRecord extends Fingerprint {
  /** The key of the unit in which it was read. */
  readonly unit: string;
  readonly reading: SourceReading;
}

/** By the source's key. */
export const storedSources: TableKind<SourceRecord> = { name: 'sources', encoding: asJson() };
/** By their hash. */
export const storedThreads: TableKind<Packed<Thread>> = { name: 'threads', encoding: asBytes() };

export interface ReaderParts {
  readonly disk: SiteFolder;
  readonly listing: SiteListing;
  readonly setup: ReadSetup;
  readonly trails: ReadonlyMap<string, CheckoutTrails>;
  readonly store: Store;
  readonly workers: Workers;
  readonly progress?: ReportProgress;
}

// Each job that reads a past starts git once.
const perJob = { fingerprints: 400, sources: 50, sourcesInGit: 200 };

/** Has the reading of every source: from the store where its files are the same, else from a job. */
export class SourceReader {
  readonly #parts: ReaderParts;
  readonly #records = new Map<string, SourceRecord>();
  #units: ReadUnit[] = [];

  constructor(parts: ReaderParts) {
    this.#parts = parts;
  }

  readingOf({ key }: ThreadSource): SourceReading {
    const record = this.#records.get(key);
    if (!record) throw new Error(`${key} has not been read.`);
    return record.reading;
  }

  /** `basis` stands for the settings that bear on reading. */
  async readChanged(basis: string): Promise<void> {
    const { listing, trails, store } = this.#parts;
    const prints = await this.#takeFingerprints();
    const table = store.table(storedSources);
    for (const [key, record] of this.#records) {
      const { stamp, content } = prints.get(key) ?? record;
      // As after a new checkout. The next build need not read these files again.
      if (stamp !== record.stamp && content === record.content) {
        table.set(key, { ...record, stamp });
      }
    }

    this.#units = [...Map.groupBy(listing.sources, ({ root }) => root)].flatMap(([root, sources]) =>
      unitsOf(sources, { prints, git: trails.get(root), basis }),
    );
    const changed = this.#units.filter((unit) => {
      const unitKey = keyOfUnit(unit, prints);
      return unit.sources.some(({ key }) => this.#records.get(key)?.unit !== unitKey);
    });
    await this.#read(changed, ({ key }) => ({ key, names: [], otherId: undefined }));
  }

  /** For sources whose names or ids the rest of the site has changed. */
  async readAgain(
    sources: ReadonlySet<ThreadSource>,
    orderOf: (source: ThreadSource) => ReadOrder,
  ): Promise<void> {
    await this.#read(
      this.#units.filter((unit) => unit.sources.some((source) => sources.has(source))),
      orderOf,
    );
  }

  removeUnused(): void {
    const { store } = this.#parts;
    const hashes = [...this.#records.values()].flatMap(({ reading }) =>
      reading.threads.map(({ hash }) => hash),
    );
    store.table(storedSources).keepOnly(this.#records);
    store.table(storedThreads).keepOnly(new Set(hashes));
  }

  /** Leaves out the sources that are new and in no checkout, since they must be read anyway. */
  async #takeFingerprints(): Promise<Map<string, fingerprintJobs.SourcePrint>> {
    const { listing, setup, trails, store, workers } = this.#parts;
    const [table, records] = [store.table(storedSources), this.#records];
    function* orders(): Generator<fingerprintJobs.FingerprintOrder> {
      for (const { key, entries, root } of listing.sources) {
        const record = table.get(key);
        if (record) records.set(key, record);
        const earlier = record && { stamp: record.stamp, content: record.content };
        if (earlier || trails.has(root)) yield { key, entries, earlier };
      }
    }
    const prints = new Map<string, fingerprintJobs.SourcePrint>();
    await workers.run({
      module: fingerprintJobs,
      setup: setup.siteDir,
      jobs: inBatches(orders(), perJob.fingerprints),
      done(results) {
        for (const print of results) prints.set(print.key, print);
      },
    });
    return prints;
  }

  async *#jobs(
    units: readonly ReadUnit[],
    orderOf: (source: ThreadSource) => ReadOrder,
  ): AsyncGenerator<ReadJob> {
    for (const [root, ofRoot] of Map.groupBy(units, ({ sources }) => sources[0]?.root ?? '')) {
      const found = this.#parts.trails.get(root)?.checkout;
      if (found?.partialFrom) {
        const trails = ofRoot.flatMap((unit) => [...unit.trails.values()]);
        await fetchBlobs(
          found,
          trails.flatMap(({ fileChanges }) => fileChanges.map(({ blob }) => blob)),
        );
      }
      // All that the jobs need has been fetched, at once.
      const checkout = found && { ...found, partialFrom: null };
      const alone = ofRoot.filter(({ mayHaveMoved }) => mayHaveMoved).map((unit) => [unit]);
      const others = ofRoot.filter(({ mayHaveMoved }) => !mayHaveMoved);
      for (const batch of [
        ...alone,
        ...inBatches(others, checkout ? perJob.sourcesInGit : perJob.sources),
      ]) {
        const trails = new Map(batch.flatMap((unit) => [...unit.trails]));
        const orders = batch.flatMap(({ sources }) => sources.map(orderOf));
        yield { orders, git: checkout && trails.size > 0 ? { checkout, trails } : null };
      }
    }
  }

  async #read(
    units: readonly ReadUnit[],
    orderOf: (source: ThreadSource) => ReadOrder,
  ): Promise<void> {
    if (units.length === 0) return;
    const { disk, listing, setup, store, workers, progress } = this.#parts;
    const [sources, threads] = [store.table(storedSources), store.table(storedThreads)];
    const unitOf = new Map(
      units.flatMap((unit) => unit.sources.map(({ key }) => [key, unit] as const)),
    );
    let count = 0;
    await workers.run({
      module: readJobs,
      setup,
      jobs: this.#jobs(units, orderOf),
      here: readJobs.readerOf(disk, listing, setup),
      done: (results) => {
        // A job has all sources of its units.
        const prints = new Map(results.map(({ key, print }) => [key, print]));
        const keyOf = onceFor((unit: ReadUnit) => keyOfUnit(unit, prints));
        for (const { key, print, reading, wholes } of results) {
          const unit = unitOf.get(key);
          for (const [hash, packed] of wholes) threads.set(hash, packed);
          sources.set(key, { ...print, unit: unit ? keyOf(unit) : '', reading });
          // From the store, since a string that was cut from a file keeps all of that in memory.
          this.#records.set(key, sources.require(key));
        }
        count += results.length;
        progress?.(count, unitOf.size);
      },
    });
  }
}
