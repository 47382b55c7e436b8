import type { CodeWriter } from '../format/numbers.ts';

/** UTF-8 text that grows. Lists are written a character at a time, which is slow with strings. */
export class ByteWriter implements CodeWriter {
  length = 0;
  #bytes = Buffer.allocUnsafeSlow(1 << 16);

  code(code: number): void {
    if (this.length === this.#bytes.length) this.#grow(1);
    this.#bytes[this.length++] = code;
  }

  text(text: string): void {
    if (this.length + 3 * text.length > this.#bytes.length) this.#grow(3 * text.length);
    const bytes = this.#bytes;
    let end = this.length;
    for (let place = 0; place < text.length; place++) {
      const code = text.charCodeAt(place);
      if (code > 0x7f) {
        end += bytes.write(text.slice(place), end);
        break;
      }
      bytes[end++] = code;
    }
    this.length = end;
  }

  copy(source: Uint8Array, start: number, end: number): void {
    if (this.length + end - start > this.#bytes.length) this.#grow(end - start);
    const bytes = this.#bytes;
    let to = this.length;
    // Most pieces are so short that a view of them would cost more than the loop.
    for (let from = start; from < end; from++) bytes[to++] = source[from] ?? 0;
    this.length = to;
  }

  /** Removes and returns all up to `end`. */
  take(end = this.length): Buffer {
    const taken = Buffer.from(this.#bytes.subarray(0, end));
    this.#bytes.copyWithin(0, end, this.length);
    this.length -= end;
    return taken;
  }

  #grow(more: number): void {
    const bytes = Buffer.allocUnsafeSlow(2 * (this.length + more));
    bytes.set(this.#bytes);
    this.#bytes = bytes;
  }
}
