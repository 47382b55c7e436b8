import { formatPlace, quote, type Place, type Report } from '../report.ts';
import { foldName } from '../spelling.ts';

/** Hands out names that become folders, so that no two are one folder on any file system. */
export class Claims {
  readonly #owners = new Map<string, { name: string; place: () => Place }>();
  readonly #noun: string;
  readonly #report: Report;
  readonly #reserved: readonly string[];

  constructor(noun: string, report: Report, reserved: readonly string[] = []) {
    this.#noun = noun;
    this.#report = report;
    this.#reserved = reserved;
  }

  /** Whether the name was free. `place` is a function, as finding a line is slow and seldom needed. */
  claim(name: string, place: () => Place): boolean {
    const key = foldName(name);
    const cause = this.#fault(name, key);
    if (cause === null) this.#owners.set(key, { name, place });
    else this.#report.error(place(), `The ${this.#noun} ${quote(name)} ${cause}. Choose another.`);
    return cause === null;
  }

  #fault(name: string, key: string): string | null {
    if (key.trim() === '') return 'is blank';
    if (this.#reserved.includes(key)) return 'is reserved for a page of the site itself';
    const owner = this.#owners.get(key);
    if (!owner) return null;
    const where = formatPlace(owner.place());
    return owner.name === name
      ? `is a duplicate: it is also in ${where}`
      : `differs only in case from ${quote(owner.name)} in ${where}`;
  }
}
