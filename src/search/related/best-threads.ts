/** Several short lists of threads in one array, each with the best first. Of equals, the lower number. */
export class BestThreads {
  readonly #size: number;
  readonly #threads: Int32Array;
  readonly #scores: Float32Array;

  constructor(lists: number, size: number) {
    this.#size = size;
    this.#threads = new Int32Array(lists * size).fill(-1);
    this.#scores = new Float32Array(lists * size);
  }

  /** Whether a thread would get into a list. */
  admits(list: number, thread: number, score: number): boolean {
    return this.#beats((list + 1) * this.#size - 1, thread, score);
  }

  offer(list: number, thread: number, score: number): void {
    if (!this.admits(list, thread, score)) return;
    const start = list * this.#size;
    let place = start + this.#size - 1;
    for (; place > start && this.#beats(place - 1, thread, score); place--) {
      this.#threads[place] = this.#threads[place - 1] ?? -1;
      this.#scores[place] = this.#scores[place - 1] ?? 0;
    }
    this.#threads[place] = thread;
    this.#scores[place] = score;
  }

  /** -1 after a list's last thread. */
  at(list: number, rank: number): number {
    return rank < this.#size ? (this.#threads[list * this.#size + rank] ?? -1) : -1;
  }

  /** Empties a list, and returns what it held. */
  take(list: number): number[] {
    const taken = [];
    for (let place = list * this.#size; place < (list + 1) * this.#size; place++) {
      const thread = this.#threads[place] ?? -1;
      if (thread >= 0) taken.push(thread);
      this.#threads[place] = -1;
      this.#scores[place] = 0;
    }
    return taken;
  }

  #beats(place: number, thread: number, score: number): boolean {
    const lead = Math.fround(score) - (this.#scores[place] ?? 0);
    return lead > 0 || (lead === 0 && thread < (this.#threads[place] ?? -1));
  }
}
