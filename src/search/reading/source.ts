/** The part of Pagefind's search API that is used here. */
export interface PagefindInstance {
  preload(term: string): Promise<unknown>;
  /** `null` lists every record. */
  search(term: string | null): Promise<{ results: { words: number[] }[] }>;
}

/** What Pagefind reads of a `Response`. A real one is slow to make for each of a thousand chunks. */
export interface PagefindResponse {
  readonly ok: true;
  arrayBuffer(): Uint8Array;
  json(): unknown;
}

export interface PagefindModule {
  useFetch(fetch: (url: string) => Promise<PagefindResponse>): void;
  createInstance(options: { basePath: string; noWorker: true }): PagefindInstance;
}

/** Where a built site is read from: a host or a folder. Paths are relative to the site's base. */
export interface IndexSource {
  read(path: string): Promise<Uint8Array<ArrayBuffer>>;
  /** A quicker way to unpack gzip than the browser's, where there is one. */
  readonly gunzip?: (bytes: Uint8Array) => Uint8Array<ArrayBuffer>;
  /** A copy of the module that no other caller shares. */
  importPagefind(path: string): Promise<PagefindModule>;
}

/** A part of the index is missing or damaged. No search goes on without it. */
export class IndexUnavailable extends Error {
  override readonly name = 'IndexUnavailable';
}

/** Runs `load`, and reports any failure as one of the file at `path`. */
export async function loading<Result>(path: string, load: () => Promise<Result>): Promise<Result> {
  try {
    return await load();
  } catch (cause) {
    if (cause instanceof IndexUnavailable) throw cause;
    throw new IndexUnavailable(`${path} is missing or damaged`, { cause });
  }
}
