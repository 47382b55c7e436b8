import { runtimeFiles } from '../format/manifest.ts';
import { contentHash } from './content-hash.ts';
import { type Files, pagefindFiles } from './pagefind-files.ts';

export interface PagefindRuntime {
  /** Where a site publishes it; differs between versions of Pagefind. */
  readonly folder: string;
  readonly script: Buffer;
  readonly wasm: Uint8Array;
}

// Shadows `fetch` within Pagefind's module alone, so that it can read from a folder as well as
// from a host, and so that all shards share one download of the WebAssembly. Node is slow to load
// `Response` and `Request`, and `Intl` would make a segmenter for each token, though all are ASCII.
const prologue =
  'let fetch,Response,Request,Intl={getCanonicalLocales:()=>[]};' +
  'export function useFetch(own){fetch=own}\n';

let runtime: Promise<PagefindRuntime> | undefined;

/** The searching half of the installed Pagefind, which its binary hands out with any index. */
export function pagefindRuntime(): Promise<PagefindRuntime> {
  return (runtime ??= pagefindFiles('').then(runtimeIn));
}

export function runtimeIn(files: Files): PagefindRuntime {
  const [source, wasm] = [files.get(runtimeFiles.script), files.get(runtimeFiles.wasm)];
  if (!source || !wasm) throw new Error('This version of Pagefind has no known search script.');
  const script = Buffer.concat([Buffer.from(prologue), source]);
  return { folder: `pagefind/${contentHash(script)}/`, script, wasm };
}
