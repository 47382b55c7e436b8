import { LRUCache } from 'lru-cache';
import { type Packed, unpack } from './packed.ts';

/** Of packed values, which are about six times as large when they are open. */
const mostBytesKept = 3_000_000;

/** Opens values as they are asked for, and keeps the latest. */
export function unpacker<Value extends object>(
  fetch: (id: string) => Packed<Value>,
): (id: string) => Value {
  const kept = new LRUCache<string, Value>({ maxSize: mostBytesKept });
  return (id) => {
    const known = kept.get(id);
    if (known) return known;
    const packed = fetch(id);
    const value = unpack(packed);
    kept.set(id, value, { size: packed.length });
    return value;
  };
}
