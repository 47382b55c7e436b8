import type { Observer, ImportReport } from './report.ts';
import type { SiteSource } from './sync/site-file.ts';

/** How to treat a source that is asked over the network. */
export interface NetworkOptions {
  /** Requests a minute. Default: what the source allows unless it is told otherwise. */
  readonly rate?: number;
  /** Seconds for one request. */
  readonly timeout?: number;
  /** Private hosts that the source may redirect to. */
  readonly allowHost?: readonly string[];
}

export interface ImportRequest extends Observer, NetworkOptions {
  /** An address or a path, as the user gave it. */
  readonly source: string;
  readonly site: string;
  /** The old site's address, without a final slash. */
  readonly origin?: string;
  readonly category?: readonly string[];
  /** The endpoint, where it is not the source's usual one. */
  readonly api?: string;
  /** The site's language, where it is not the one that the origin states. */
  readonly language?: string;
}

export interface SyncRequest extends Observer, NetworkOptions {
  readonly site: string;
  /** A newer copy of the origin's data, on disk. */
  readonly dump?: string;
  /** Asks for every thread, and not only for those that seem to have changed. */
  readonly full?: boolean;
}

/** What a source's folder exports from its `index.ts`. */
export interface Importer {
  importSite(request: ImportRequest): Promise<ImportReport>;
  syncSite(request: SyncRequest, recorded: SiteSource): Promise<ImportReport>;
}

/** A row of the table of sources, from which the commands follow. */
export interface ImportSource {
  readonly name: string;
  readonly description: string;
  readonly argument: readonly [name: string, description: string];
  /** The options of `import` that it takes. */
  readonly options: readonly (
    'origin' | 'originWithPath' | 'category' | 'api' | 'pace' | 'network'
  )[];
  /** Each follows `responsa import <name>`. */
  readonly examples: readonly string[];
  readonly load: () => Promise<Importer>;
}
