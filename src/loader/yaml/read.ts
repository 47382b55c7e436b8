import type { z } from 'zod';
import type { Place, Report } from '../report.ts';
import { foldKey } from '../spelling.ts';
import { readHashtags } from './hashtags.ts';
import { lineFinder } from './lines.ts';
import { Null, parseYaml } from './parse.ts';
import { follow, type Path, type Step } from './path.ts';
import { quoteProse } from './prose.ts';

/** Checked YAML that still knows where each value was written. */
export class YamlData<Data> {
  readonly data: Data;
  readonly #start: Place;
  readonly #source: string;
  /** The outermost keys that had an error, folded; `''` for an error in the whole. */
  #faulty?: Set<string>;
  #lineOf?: (path: Path) => number;

  /** Takes YAML whose first line is at `start`. What is wrong is reported, and left out of `data`. */
  constructor(typed: string, start: Place, schema: z.ZodType<Data>, report: Report) {
    const tagged = readHashtags(typed);
    const { source, cutLines } = quoteProse(tagged.source);
    const result = parseYaml(source);
    this.#start = start;
    this.#source = 'value' in result ? source : '';
    for (const line of cutLines) {
      const message = 'YAML takes what follows " # " for a comment. Put text with it in quotes.';
      report.warn(this.#place(line), `${message} Before a comment, leave two spaces.`);
    }
    for (const line of tagged.doubtfulLines) {
      const message = 'YAML takes all from "#" on for a comment. Write tags like [one, two].';
      report.warn(this.#place(line), `${message} Before a comment, leave two spaces.`);
    }
    if ('fault' in result) {
      report.error(this.#place(result.line), result.fault);
      this.#faulty = new Set(['']);
    }
    this.data = this.#check('value' in result ? result.value : new Map(), schema, report);
  }

  /** Where a value is written, or the nearest thing around it that is. */
  at(...path: Path): Place {
    this.#lineOf ??= lineFinder(this.#source);
    const line = this.#lineOf(path);
    return line === 0 ? { file: this.#start.file, line: 1 } : this.#place(line);
  }

  /** Whether `data` has what was written for this outermost key, if anything was. */
  isSound(key: string): boolean {
    return !this.#faulty || !(this.#faulty.has('') || this.#faulty.has(foldKey(key)));
  }

  #place(line: number): Place {
    return { file: this.#start.file, line: this.#start.line + line - 1 };
  }

  /** Removes each faulty value and tries again, which keeps the rest and finds every fault. */
  #check(root: unknown, schema: z.ZodType<Data>, report: Report): Data {
    const reported = new Set<string>();
    for (;;) {
      const result = schema.safeParse(root);
      if (result.success) return result.data;
      const faults = result.error.issues.map((issue) => ({
        issue,
        steps: follow(root, issue.path),
      }));
      for (const { issue, steps } of faults) {
        // A required value that was removed comes up again, as missing.
        const id = JSON.stringify(issue.path);
        if (!reported.has(id)) this.#report(issue, steps, report);
        reported.add(id);
      }
      for (const { steps } of faults) {
        const step = steps.at(-1);
        if (!step) return schema.parse(new Map());
        if (Array.isArray(step.parent)) step.parent[Number(step.key)] = new Null('');
        else step.parent.delete(step.key);
      }
    }
  }

  #report(issue: z.core.$ZodIssue, steps: readonly Step[], report: Report): void {
    const place = steps.length > 0 ? this.at(...issue.path) : this.#place(1);
    const severity: unknown = issue.code === 'custom' && issue.params?.severity;
    if (severity === 'warning') {
      report.warn(place, issue.message);
      return;
    }
    (this.#faulty ??= new Set()).add(foldKey(String(issue.path[0] ?? '')));
    const subject = steps.findLast(({ parent }) => parent instanceof Map)?.key ?? 'This YAML';
    report.error(place, `${(subject as string | Null).toString()} ${issue.message}`);
  }
}
