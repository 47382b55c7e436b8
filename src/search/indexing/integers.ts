/** A list of integers that grows, outside the heap. */
export class Integers {
  length = 0;
  #values = new Int32Array(1 << 12);

  push(value: number): void {
    if (this.length === this.#values.length) {
      const values = new Int32Array(2 * this.length);
      values.set(this.#values);
      this.#values = values;
    }
    this.#values[this.length++] = value;
  }

  values(): Int32Array {
    return this.#values.subarray(0, this.length);
  }
}

/** Gathers integers under numbered keys, without a list for each key. */
export class Groups {
  readonly #keys = new Integers();
  readonly #values = new Integers();

  add(key: number, value: number): void {
    this.#keys.push(key);
    this.#values.push(value);
  }

  /** Returns the way to a key's values, in the order in which they were added. */
  byKey(keyCount: number): (key: number) => Int32Array {
    const [keys, values] = [this.#keys.values(), this.#values.values()];
    const starts = new Int32Array(keyCount + 1);
    for (const key of keys) starts[key] = (starts[key] ?? 0) + 1;
    for (let key = 1; key <= keyCount; key++) {
      starts[key] = (starts[key] ?? 0) + (starts[key - 1] ?? 0);
    }
    // Filled from the back, so that each key's end becomes its start.
    const sorted = new Int32Array(values.length);
    for (let place = keys.length - 1; place >= 0; place--) {
      const key = keys[place] ?? 0;
      sorted[(starts[key] = (starts[key] ?? 0) - 1)] = values[place] ?? 0;
    }
    return (key) => sorted.subarray(starts[key], starts[key + 1]);
  }
}
