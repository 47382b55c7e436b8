import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';

/** How the values of a table become bytes. */
export interface Encoding<Value> {
  readonly encode: (value: Value) => Uint8Array;
  readonly decode: (bytes: Buffer) => Value;
}

export function asJson<Value>(): Encoding<Value> {
  return {
    encode: (value) => Buffer.from(JSON.stringify(value)),
    decode: (bytes) => JSON.parse(bytes.toString()) as Value,
  };
}

/** For values with maps or bytes in them. */
export function asClone<Value>(): Encoding<Value> {
  return { encode: serialize, decode: (bytes) => deserialize(bytes) as Value };
}

export function asBytes<Value extends Uint8Array>(): Encoding<Value> {
  return { encode: (value) => value, decode: (bytes) => bytes as Uint8Array as Value };
}

declare const holds: unique symbol;

/** Compressed JSON. Texts go to and from the store in this form, and only a job opens them. */
export type Packed<Value> = Uint8Array & { readonly [holds]?: Value };

/** Equal for equal JSON. */
export function hashOf(value: unknown): string {
  return hash('sha1', JSON.stringify(value), 'base64');
}

export function pack<Value>(value: Value): {
  readonly packed: Packed<Value>;
  readonly hash: string;
} {
  const json = Buffer.from(JSON.stringify(value));
  const params = { [constants.ZSTD_c_compressionLevel]: 1 };
  // A copy, as a view would take its whole buffer along to another thread.
  const packed = new Uint8Array(zstdCompressSync(json, { params, pledgedSrcSize: json.length }));
  return { packed, hash: hash('sha1', json, 'base64') };
}

export function unpack<Value>(packed: Packed<Value>): Value {
  return JSON.parse(zstdDecompressSync(packed).toString()) as Value;
}
