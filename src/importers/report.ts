import type { Problem } from '../model/problem.ts';

/** Whoever runs an import hears of it through these. */
export interface Observer {
  readonly onWarning?: (problem: Problem) => void;
  readonly onNote?: (text: string) => void;
  readonly startProgress?: (
    label: string,
    total: number,
    options: { readonly timeLeft: boolean },
  ) => { update(done: number): void; stop(): void };
}

/** Counts by label, in the order of first mention. */
class Tally extends Map<string, number> {
  add(label: string, count = 1): void {
    if (count > 0) this.set(label, (this.get(label) ?? 0) + count);
  }

  override toString(): string {
    const parts = [...this].map(([label, count]) => `${label}: ${count.toLocaleString('en')}`);
    return parts.join(', ') || 'nothing';
  }
}

/** What an import or a sync read, wrote and skipped. */
export class ImportReport {
  readonly read = new Tally();
  readonly written = new Tally();
  readonly skipped = new Tally();
  /** What became of threads on disk. */
  readonly threads = new Tally();
  /** Why a thread could not be fetched. The next run tries it again. */
  readonly failures: string[] = [];
  /** What the import decided for its user, in sentences. */
  readonly notes: string[] = [];
  readonly #observer: Observer;
  #conflicts = 0;

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  warn({ file, line }: Pick<Problem, 'file' | 'line'>, message: string): void {
    this.#observer.onWarning?.({ severity: 'warning', file, line, message });
  }

  /** Names a file that is left as it is, since its owner has edited it. */
  conflict(file: string, isAtOrigin: boolean): void {
    this.#conflicts++;
    this.warn(
      { file, line: 1 },
      isAtOrigin
        ? "conflict: this file is edited here, and has changed at the origin. It is left as it is. To take the origin's, delete it and sync again."
        : 'conflict: this file is edited here, and the origin no longer shows it. It is left as it is. To take it down, delete it.',
    );
  }

  /** Says what is going on where no total is known. */
  tell(text: string): void {
    this.#observer.onNote?.(text);
  }

  async phase(
    label: string,
    total: number,
    work: (advance: (amount: number) => void) => Promise<void>,
  ): Promise<void> {
    const progress = this.#observer.startProgress?.(label, total, { timeLeft: true });
    let done = 0;
    try {
      await work((amount) => progress?.update((done += amount)));
    } finally {
      progress?.stop();
    }
  }

  summary(): string {
    return [
      `Rows read  ${String(this.read)}`,
      `Written    ${String(this.written)}`,
      `Skipped    ${String(this.skipped)}`,
      ...this.notes,
    ].join('\n');
  }

  /** What a sync did. */
  changes(): string {
    const threads =
      this.threads.size > 0 ? `Threads ${String(this.threads)}.` : 'No thread changed.';
    return this.#conflicts > 0 ? `${threads} Conflicts: ${this.#conflicts}.` : threads;
  }
}
