import { writeNumber } from '../format/numbers.ts';
import type { PositionFiles } from './position-lists.ts';
import { RowWriter } from './rows.ts';
import type { ShardForms } from './shard-forms.ts';

/** A shard's part of the dictionary. */
export function dictionaryRowsOf(
  { keys, occurrences }: ShardForms,
  { fileOf }: PositionFiles,
): Uint8Array {
  const rows = new RowWriter();
  for (const key of keys) {
    const [count, file] = [occurrences[key.number], fileOf.get(key.number)];
    rows.add(key.name, (out) => {
      if (count) writeNumber(out, count);
      if (file !== undefined) writeNumber(out, file);
    });
    rows.addForms(key);
  }
  return rows.finish();
}
