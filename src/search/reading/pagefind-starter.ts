import { entryFile, pagefindFolder, runtimeFiles, type Shard } from '../format/manifest.ts';
import { remember } from './remember.ts';
import {
  IndexUnavailable,
  loading,
  type PagefindInstance,
  type PagefindModule,
  type IndexSource,
} from './source.ts';

const decoder = new TextDecoder();

/** Starts an instance of Pagefind for a shard. Pagefind itself is fetched with the first. */
export class PagefindStarter {
  readonly #source: IndexSource;
  readonly #runtime: string;
  readonly #read: (path: string) => Promise<Uint8Array>;
  #module: Promise<PagefindModule> | undefined;
  #lastStart: Promise<unknown> = Promise.resolve();

  constructor(source: IndexSource, runtime: string) {
    this.#source = source;
    this.#runtime = runtime;
    this.#read = remember((path) => loading(path, () => readChecked(source, path)));
  }

  async start({ version, meta }: Shard): Promise<PagefindInstance> {
    const folder = pagefindFolder(version);
    // Pagefind would fetch these one after another, and has no way to report a failure to start.
    const [module] = await Promise.all([
      (this.#module ??= this.#load()),
      ...[entryFile, meta].map((file) => this.#read(folder + file)),
    ]);
    // In turn: instances that start together would each replace the WebAssembly that all share.
    const started = this.#lastStart.then(async () => {
      const pagefind = module.createInstance({ basePath: `/${folder}`, noWorker: true });
      const { results } = await loading(folder, () => pagefind.search(null));
      if (results.length !== 1) throw new IndexUnavailable(`${folder} is damaged`);
      return pagefind;
    });
    this.#lastStart = started;
    return started;
  }

  async #load(): Promise<PagefindModule> {
    const script = this.#runtime + runtimeFiles.script;
    const wasm = this.#runtime + runtimeFiles.wasm;
    const [module] = await Promise.all([
      loading(script, () => this.#source.importPagefind(script)),
      this.#read(wasm),
    ]);
    module.useFetch(async (url) => {
      const path = url.replace(/^\/|\?.*/g, '');
      const bytes = await this.#read(path.endsWith(runtimeFiles.wasm) ? wasm : path);
      return { ok: true, arrayBuffer: () => bytes, json: () => jsonOf(bytes) };
    });
    return module;
  }
}

function jsonOf(bytes: Uint8Array): unknown {
  return JSON.parse(decoder.decode(bytes));
}

/** Unpacks a file here, where its checksum is verified; Pagefind takes it either way. */
async function readChecked(source: IndexSource, path: string): Promise<Uint8Array> {
  const bytes = await source.read(path);
  if (path.endsWith('.json')) {
    jsonOf(bytes);
    return bytes;
  }
  const unpackedByHost = decoder.decode(bytes.subarray(0, 12)) === 'pagefind_dcd';
  if (unpackedByHost) return bytes;
  if (source.gunzip) return source.gunzip(bytes);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
}
