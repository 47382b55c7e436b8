/** A list of integers that grows, outside the heap. */
export class Integers {
  length = 0;
  #values: Int32Array;

  constructor(room = 1 << 10) {
    this.#values = new Int32Array(room);
  }

  push(value: number): void {
    if (this.length === this.#values.length) this.#grow();
    this.#values[this.length++] = value;
  }

  at(place: number): number {
    return this.#values[place] ?? 0;
  }

  values(): Int32Array {
    return this.#values.subarray(0, this.length);
  }

  #grow(): void {
    const values = new Int32Array(2 * this.length + 1);
    values.set(this.#values);
    this.#values = values;
  }
}

/** A list for each numbered key: it lies in `values` from `starts[key]` to `starts[key + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

/** Gathers integers under numbered keys, without an array for each key. */
export class Groups {
  readonly #keys: Integers;
  readonly #values: Integers;

  constructor(room?: number) {
    this.#keys = new Integers(room);
    this.#values = new Integers(room);
  }

  add(key: number, value: number): void {
    this.#keys.push(key);
    this.#values.push(value);
  }

  /** Adds the value under each key in one of the lists. */
  addUnder({ starts, values: keys }: Lists, list: number, value: number): void {
    const end = starts[list + 1] ?? 0;
    for (let place = starts[list] ?? 0; place < end; place++) this.add(keys[place] ?? 0, value);
  }

  /** Each key's values are in the order in which they were added. */
  byKey(keyCount: number): Lists {
    const keys = this.#keys.values();
    const added = this.#values.values();
    const starts = countsOf(keys, keyCount + 1);
    for (let key = 1; key <= keyCount; key++) {
      starts[key] = (starts[key] ?? 0) + (starts[key - 1] ?? 0);
    }
    // Filled from the back, so that each key's end becomes its start.
    const values = new Int32Array(added.length);
    for (let place = keys.length - 1; place >= 0; place--) {
      const key = keys[place] ?? 0;
      values[(starts[key] = (starts[key] ?? 0) - 1)] = added[place] ?? 0;
    }
    return { starts, values };
  }
}

/** How often each integer from 0 occurs. */
export function countsOf(integers: Int32Array, size: number): Int32Array {
  const counts = new Int32Array(size);
  for (let place = integers.length - 1; place >= 0; place--) {
    const integer = integers[place] ?? 0;
    if (integer >= 0) counts[integer] = (counts[integer] ?? 0) + 1;
  }
  return counts;
}
