import type { Problem } from '../model/problem.ts';

/** Whoever runs an import hears of it through these. */
export interface Observer {
  readonly onWarning?: (problem: Problem) => void;
  readonly startProgress?: (
    label: string,
    total: number,
  ) => { update(done: number): void; stop(): void };
}

/** Counts by label, in the order of first mention. */
export class Tally extends Map<string, number> {
  add(label: string, count = 1): void {
    if (count > 0) this.set(label, (this.get(label) ?? 0) + count);
  }

  override toString(): string {
    const parts = [...this].map(([label, count]) => `${label}: ${count.toLocaleString('en')}`);
    return parts.join(', ') || 'nothing';
  }
}

/** What an import read, wrote and skipped. */
export class Report {
  readonly read = new Tally();
  readonly written = new Tally();
  readonly skipped = new Tally();
  /** What the import decided for its user, in sentences. */
  readonly notes: string[] = [];
  readonly #observer: Observer;

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  warn({ file, line }: Pick<Problem, 'file' | 'line'>, message: string): void {
    this.#observer.onWarning?.({ severity: 'warning', file, line, message });
  }

  async phase(
    label: string,
    total: number,
    work: (advance: (amount: number) => void) => Promise<void>,
  ): Promise<void> {
    const progress = this.#observer.startProgress?.(label, total);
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
}
