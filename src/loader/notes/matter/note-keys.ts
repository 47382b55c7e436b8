import type { Instant } from '../../../model/instant.ts';
import { quote, type Place, type Report } from '../../report.ts';
import { truthOf } from '../../schemas/values.ts';
import { foldKey } from '../../spelling.ts';
import { readDate } from '../../text/date.ts';
import { withoutComments } from '../comments.ts';
import {
  keysFor,
  sectionKeys,
  withholdingWhenOff,
  withholdingWhenOn,
  type Meaning,
} from './keys.ts';
import { withLinkNames } from './links.ts';
import { parsers, textsOf, valueAt } from './parse.ts';
import type { SplitNote } from './split.ts';

export type Renames = ReadonlyMap<string, string>;

const folded = new Map<string, readonly [head: string, rest: string]>();

/** A dotted key as its folded first part and the rest. Each note is asked for the same few. */
function partsOf(key: string): readonly [head: string, rest: string] {
  let parts = folded.get(key);
  if (!parts) {
    const [head = '', ...rest] = key.split('.');
    folded.set(key, (parts = [foldKey(head), rest.join('.')]));
  }
  return parts;
}

function saysWithheld(valueOf: (key: string) => unknown): boolean {
  const isOn = (typed: string): boolean => truthOf(typed) !== false;
  const isOff = (typed: string): boolean => !isOn(typed) || /^(?:never|link)$/i.test(typed);
  return (
    withholdingWhenOn.some((key) => textsOf(valueOf(key)).some(isOn)) ||
    withholdingWhenOff.some((key) => textsOf(valueOf(key)).some(isOff))
  );
}

/** A note's front matter, asked by meaning. Keys that nobody asks for cause no warning. */
export class NoteKeys {
  readonly #values = new Map<string, unknown>();
  readonly #typed = new Map<string, string>();
  readonly #split: SplitNote;
  readonly #file: string;

  private constructor(
    root: Map<unknown, unknown>,
    split: SplitNote,
    file: string,
    renames: Renames,
  ) {
    this.#split = split;
    this.#file = file;
    for (const [key, value] of root) this.#values.set(foldKey(String(key)), value);
    for (const [theirs, ours] of renames) {
      const value = valueAt(root, theirs);
      if (value === undefined) continue;
      this.#values.set(foldKey(ours), value);
      this.#typed.set(foldKey(ours), theirs);
    }
  }

  /** Null, with a warning, where the front matter cannot be read: it might say `draft`. */
  static read(split: SplitNote, file: string, renames: Renames, report: Report): NoteKeys | null {
    const { format, source, fault } = split;
    const parsed = fault ? { fault, line: 1 } : format ? parsers[format](source) : null;
    const root = !parsed ? new Map() : 'value' in parsed ? parsed.value : null;
    if (root instanceof Map) return new NoteKeys(root, split, file, renames);
    const { line, fault: cause } =
      parsed && 'fault' in parsed
        ? parsed
        : { line: 1, fault: 'Front matter should hold keys. Write each as "key: value".' };
    report.warn({ file, line: split.line + line - 1 }, `${cause} Until then, it is not published.`);
    return null;
  }

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  value(key: string): unknown {
    const [head, rest] = partsOf(key);
    const value = this.#values.get(head);
    return value === undefined || rest === '' ? value : valueAt(value, rest);
  }

  /** The texts of all keys that mean this. Each of Zola's taxonomies, but authors, holds tags. */
  texts(meaning: Meaning): string[] {
    return keysFor[meaning]
      .flatMap((key) => {
        const value = this.value(key);
        if (key !== 'taxonomies' || !(value instanceof Map)) return textsOf(value);
        return [...value].flatMap(([name, terms]) => (name === 'authors' ? [] : textsOf(terms)));
      })
      .map((text) => withoutComments(text, 'plain').trim())
      .filter(Boolean);
  }

  text(meaning: Meaning): string | undefined {
    return this.texts(meaning)[0]?.replace(/\s*\n\s*/g, ' ');
  }

  date(meaning: Meaning, report?: Report): Instant | undefined {
    for (const key of keysFor[meaning]) {
      const [typed] = textsOf(this.value(key));
      if (typed === undefined) continue;
      // Go writes a zone's name after its offset.
      const reading = readDate(withLinkNames(typed).replace(/(?<=[-+]\d{4}) [A-Z]{2,5}$/, ''));
      if ('instant' in reading) return reading.instant;
      report?.warn(this.at(key), `The date ${quote(typed)} ${reading.fault}`);
    }
    return undefined;
  }

  /** Whether the keys say that this note is not for readers. */
  withholds(): boolean {
    return saysWithheld((key) => this.value(key));
  }

  /** Whether the keys of an `_index.md` say so of all notes below it. */
  withholdsSection(): boolean {
    const cascades = [this.value('cascade')].flat();
    return (
      saysWithheld((key) => (sectionKeys.includes(key) ? this.value(key) : undefined)) ||
      cascades.some((cascade) => saysWithheld((key) => valueAt(cascade, key)))
    );
  }

  /** The line of an outermost key. */
  at(key: string): Place {
    const [head] = partsOf(key);
    const wanted = foldKey(this.#typed.get(head) ?? head);
    const index = this.#split.source
      .split('\n')
      .findIndex((line) => foldKey(/^[\s{]*["']?([^"':=]*)/.exec(line)?.[1] ?? '') === wanted);
    return { file: this.#file, line: index === -1 ? 1 : this.#split.line + index };
  }
}
