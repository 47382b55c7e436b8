import { randomInt } from 'node:crypto';
import { Integers } from './integers.ts';

/** Random, so that no text can be written to collide. No result depends on it. */
const seed = randomInt(2 ** 30);
const free = -1;
/** An entry is its hash, its value and its length, and then its bytes. */
const [valueAt, lengthAt, bytesAt] = [1, 2, 3];

function hashOf(text: Buffer, start: number, end: number): number {
  let hash = seed;
  for (let place = start; place < end; place++) {
    hash = Math.imul(hash ^ (text[place] ?? 0), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Remembers an integer for each distinct piece of UTF-8. A `Map` would need a new string for each
 * look-up, which took a sixth of the time of indexing.
 */
export class PieceTable {
  readonly #read: (piece: string) => number;
  readonly #entries = new Integers();
  #slots = new Int32Array(1 << 8).fill(free);
  #size = 0;

  constructor(read: (piece: string) => number) {
    this.#read = read;
  }

  get(text: Buffer, start: number, end: number): number {
    const slots = this.#slots;
    const entries = this.#entries;
    const hash = hashOf(text, start, end);
    for (let slot = hash; ; slot++) {
      const entry = slots[slot & (slots.length - 1)] ?? free;
      if (entry === free) return this.#add(text, start, end, hash);
      if (entries.at(entry) === hash && this.#holds(entry, text, start, end)) {
        return entries.at(entry + valueAt);
      }
    }
  }

  #holds(entry: number, text: Buffer, start: number, end: number): boolean {
    const entries = this.#entries;
    if (entries.at(entry + lengthAt) !== end - start) return false;
    for (let place = start, own = entry + bytesAt; place < end; place++, own++) {
      if (entries.at(own) !== (text[place] ?? 0)) return false;
    }
    return true;
  }

  #add(text: Buffer, start: number, end: number, hash: number): number {
    const entries = this.#entries;
    const entry = entries.length;
    const value = this.#read(text.toString('utf8', start, end));
    entries.push(hash);
    entries.push(value);
    entries.push(end - start);
    for (let place = start; place < end; place++) entries.push(text[place] ?? 0);
    if (++this.#size * 2 > this.#slots.length) this.#grow();
    this.#place(entry);
    return value;
  }

  #place(entry: number): void {
    const slots = this.#slots;
    let slot = this.#entries.at(entry) & (slots.length - 1);
    while (slots[slot] !== free) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = entry;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(4 * old.length).fill(free);
    for (const entry of old) if (entry !== free) this.#place(entry);
  }
}
