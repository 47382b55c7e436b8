import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';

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

/** Equal for equal JSON. */
export function hashOf(value: unknown): string {
  return hash('sha1', JSON.stringify(value), 'base64');
}
