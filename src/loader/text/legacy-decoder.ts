import { createRequire } from 'node:module';

type Decoders = typeof import('@exodus/bytes/encoding.js');

let decoders: Decoders | undefined;

/** Most sites need none of it. */
function loaded(): Decoders {
  return (decoders ??= createRequire(import.meta.url)('@exodus/bytes/encoding.js') as Decoders);
}

/** Names that Windows and Python use, and browsers do not know. */
const aliases = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

/** The WHATWG name of an encoding, however its parts are joined: `Shift JIS`, `euc_kr`, `CP-1251`. */
export function encodingNamed(typed: string): string | undefined {
  const parts = typed
    .trim()
    .toLowerCase()
    .split(/[\s_-]+/);
  const name = [typed, parts.join('-'), parts.join('')]
    .map((label) => aliases.get(label) ?? loaded().normalizeEncoding(label))
    .find(Boolean);
  return name && name !== 'replacement' ? name : undefined;
}

/**
 * Decodes as browsers do, with U+FFFD for what the encoding lacks. Node's own decoder misreads
 * the Korean and Hong Kong characters that Windows added, and does not say so.
 */
export function decodeLegacy(bytes: Uint8Array, encoding: string): string {
  return new (loaded().TextDecoder)(encoding).decode(bytes);
}

/** What nobody types: bytes that stand for nothing, or for the controls that fill a page's gaps. */
export const undecodable = /[\ufffd\x80-\x9f]/;
