import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DamagedStore } from '../../src/build/cache/database.ts';
import { asJson } from '../../src/build/cache/encodings.ts';
import { Store } from '../../src/build/cache/store.ts';
import { temporaryFolder } from '../support/sites.ts';

const notes = { name: 'notes', encoding: asJson<string>() };

function storeWith(rows: Record<string, string>) {
  const file = join(temporaryFolder(), 'store');
  const store = Store.open(file);
  for (const [key, value] of Object.entries(rows)) store.table(notes).set(key, value);
  store.commit();
  store.close();
  return file;
}

test('what was not committed is dropped', () => {
  const file = storeWith({ a: 'first' });
  const store = Store.open(file);
  store.table(notes).set('a', 'second');
  store.close();
  expect(Store.open(file).table(notes).get('a')).toBe('first');
});

test('one changed byte in a value is noticed', () => {
  const file = storeWith({ a: 'a kettle' });
  writeFileSync(file, readFileSync(file, 'latin1').replace('kettle', 'kittle'), 'latin1');
  expect(() => Store.open(file).table(notes).get('a')).toThrow(DamagedStore);
});

test('a text that is replaced is left nowhere in the file or its journal', () => {
  const file = storeWith({ a: 'Redacted. '.repeat(5000), b: 'Redacted.' });
  const store = Store.open(file);
  store.table(notes).set('a', 'Harmless.');
  store.table(notes).delete('b');
  store.commit();
  expect(readFileSync(`${file}-journal`, 'latin1')).not.toContain('Redacted');
  store.close();
  expect(readFileSync(file, 'latin1')).not.toContain('Redacted');
});
