import type { FileContent, PutFile } from '../../model/file.ts';
import {
  entryFile,
  type Manifest,
  pagefindFolder,
  positionsPath,
  postEndsPath,
  runtimeFiles,
  type Shard,
} from '../format/manifest.ts';
import { writeSteps } from '../format/numbers.ts';
import { ByteWriter } from './byte-writer.ts';
import { contentHash } from './content-hash.ts';
import type { Files } from './pagefind-files.ts';
import { runtimeIn } from './pagefind-runtime.ts';
import type { PositionFiles } from './position-lists.ts';
import type { PostSpan } from './shard-text.ts';

function postEndsOf(posts: readonly PostSpan[]): string {
  const out = new ByteWriter();
  writeSteps(
    out,
    posts.map(({ end }) => end),
  );
  return JSON.stringify({ ends: out.take().toString() });
}

/** Puts all that says where a shard's words are. The first shard also puts Pagefind itself. */
export function putPositionFiles(
  put: PutFile,
  shard: number,
  pagefind: Files,
  positions: PositionFiles,
  posts: readonly PostSpan[],
): Pick<Shard, 'version' | 'meta'> & Pick<Manifest, 'runtime'> {
  const runtime = runtimeIn(pagefind);
  if (shard === 0) {
    put(runtime.folder + runtimeFiles.script, runtime.script);
    put(runtime.folder + runtimeFiles.wasm, runtime.wasm);
  }
  // Its fragment would only hold tokens, and is never published.
  const own = [...pagefind]
    .filter(([path]) => path === entryFile || /\.pf_(?:meta|index)$/.test(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const ends = postEndsOf(posts);
  const contents: FileContent[] = [...own.map(([, content]) => content), ...positions.files, ends];
  const version = `${shard}-${contentHash(contents.map((file) => contentHash(file)).join(), 10)}`;
  for (const [path, content] of own) put(pagefindFolder(version) + path, content);
  for (const [file, json] of positions.files.entries()) put(positionsPath(version, file), json);
  put(postEndsPath(version), ends);
  const [meta = ''] = own.find(([path]) => path.endsWith('.pf_meta')) ?? [];
  return { version, meta, runtime: runtime.folder };
}
