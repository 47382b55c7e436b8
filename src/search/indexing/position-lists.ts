// A few hundred forms make up half of all text, and Pagefind takes several times longer over each
// position, both to index it and to report it. So a frequent form's positions go into a list.
import { writeSteps } from '../format/numbers.ts';
import { gap, tokenOf } from '../format/token.ts';
import { ByteWriter } from './byte-writer.ts';
import { Groups } from './integers.ts';
import type { ShardForms } from './shard-forms.ts';
import { noWord } from './shard-text.ts';

/** Counted within a shard, so that what is cached of one never depends on another. */
export const frequentFrom = 100;

export interface PositionFiles {
  readonly files: readonly string[];
  /** By the key of each frequent form, the number of its file. */
  readonly fileOf: ReadonlyMap<number, number>;
}

/** Neighbours in the alphabet share a file of up to `size` bytes. */
export function positionFilesOf(
  { keys, text, occurrences }: ShardForms,
  size: number,
): PositionFiles {
  const isFrequent = (key: number): boolean => (occurrences[key] ?? 0) >= frequentFrom;
  const groups = new Groups(text.length);
  for (let position = 0; position < text.length; position++) {
    const key = text[position] ?? noWord;
    if (key !== noWord && isFrequent(key)) groups.add(key, position);
  }
  const { starts, values } = groups.byKey(keys.length);
  const files: [form: string, list: string][][] = [];
  const fileOf = new Map<number, number>();
  const out = new ByteWriter();
  let room = 0;
  for (const { name, number } of keys.filter((key) => isFrequent(key.number))) {
    writeSteps(out, values.subarray(starts[number], starts[number + 1]));
    if (out.length > room) {
      files.push([]);
      room = size;
    }
    room -= out.length;
    files.at(-1)?.push([name, out.take().toString()]);
    fileOf.set(number, files.length - 1);
  }
  return { files: files.map((lists) => JSON.stringify(Object.fromEntries(lists))), fileOf };
}

/** What Pagefind is given: a token for each position, with a gap for each frequent form. */
export function pagefindContentOf({ keys, text, occurrences }: ShardForms): string {
  const tokens = new ByteWriter();
  // By key, where its token starts and ends. All others have the gap, which comes first.
  tokens.text(`${gap} `);
  const gapEnd = tokens.length;
  const starts = new Int32Array(keys.length);
  const ends = new Int32Array(keys.length).fill(gapEnd);
  for (const { name, number } of keys) {
    const count = occurrences[number] ?? 0;
    if (count === 0 || count >= frequentFrom) continue;
    starts[number] = tokens.length;
    tokens.text(tokenOf(name));
    tokens.text(' ');
    ends[number] = tokens.length;
  }
  const bytes = tokens.take();
  const out = new ByteWriter();
  text.forEach((key) => {
    if (key === noWord) out.copy(bytes, 0, gapEnd);
    else out.copy(bytes, starts[key] ?? 0, ends[key] ?? 0);
  });
  return out.take().toString('latin1');
}
