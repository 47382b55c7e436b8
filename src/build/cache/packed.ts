// Texts go to and from the store compressed, and only a job opens them.
import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';

declare const holds: unique symbol;

export type Packed<Value> = Uint8Array & { readonly [holds]?: Value };

export interface Packing<Value> {
  readonly packed: Packed<Value>;
  /** Differs for different values. */
  readonly hash: string;
}

/** The first byte of each form. JSON starts with neither. */
const firstByte = { compressed: 0x28, clone: 0xff };

/** To start the compressor takes as long as it would over several times as many. */
const fewestBytesCompressed = 600;

const params = { [constants.ZSTD_c_compressionLevel]: 1 };

/** Room for all of the result, or it would be made in pieces and then joined. */
function roomFor(bytes: Uint8Array, ratio: number): { readonly chunkSize: number } {
  return { chunkSize: Math.max(constants.Z_MIN_CHUNK, Math.round(bytes.length * ratio)) };
}

function packBytes<Value>(bytes: Buffer): Packing<Value> {
  const options = { ...roomFor(bytes, 0.5), params, pledgedSrcSize: bytes.length };
  const small = bytes.length < fewestBytesCompressed ? bytes : zstdCompressSync(bytes, options);
  // A copy, as a view would take its whole buffer along to another thread.
  return { packed: new Uint8Array(small), hash: hash('sha1', bytes, 'base64') };
}

/** Its hash is equal for equal JSON, on any machine. */
export function pack<Value>(value: Value): Packing<Value> {
  return packBytes(Buffer.from(JSON.stringify(value)));
}

/** Takes half the time, there and back, but equal values may get different hashes. */
export function packQuickly<Value>(value: Value): Packing<Value> {
  return packBytes(serialize(value));
}

export function unpack<Value>(packed: Packed<Value>): Value {
  const bytes =
    packed[0] === firstByte.compressed
      ? zstdDecompressSync(packed, roomFor(packed, 7))
      : Buffer.from(packed);
  if (bytes[0] === firstByte.clone) return deserialize(bytes) as Value;
  return JSON.parse(bytes.toString()) as Value;
}
