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
  for (const { name, number, forms } of keys) {
    const count = occurrences[number] ?? 0;
    const file = fileOf.get(number);
    rows.startRow(name);
    if (count > 0) writeNumber(rows, count);
    if (file !== undefined) writeNumber(rows, file);
    rows.formsOfStem(name, forms);
    rows.endRow();
  }
  return rows.take();
}
