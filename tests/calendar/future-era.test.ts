import { expect, test } from 'vitest';
import { Chronology, JapaneseEra } from '../../src/calendar/index.ts';

const japanese = Chronology.of('Japanese');
const readEarlier = japanese.parse('令和62年4月1日');
const madeEarlier = japanese.date(2080, 4, 1);
const mirai = JapaneseEra.register({
  name: 'Mirai',
  start: '2080-04-01',
  displayName: (_style, locale) => (locale === 'ja' ? '未来' : 'Mirai'),
});

test('a registered era follows Reiwa and ends it', () => {
  expect(japanese.eras().at(-1)).toBe(mirai);
  expect(String(japanese.range('era'))).toBe('-1 - 4');
  expect(String(madeEarlier)).toBe('Japanese Mirai 1-04-01');
  expect(String(madeEarlier.minus({ days: 1 }))).toBe('Japanese Reiwa 62-03-31');
  expect(madeEarlier.minus({ days: 1 }).lengthOfYear).toBe(91);
  expect(() => japanese.date(JapaneseEra.REIWA, 63, 1, 1)).toThrow('valid values 1 - 62');
});

test('a registered era is the one that smart resolving assumes', () => {
  expect(String(japanese.resolveDate({ yearOfEra: 1, dayOfYear: 1 }))).toBe(
    'Japanese Mirai 1-04-01',
  );
});

test('dates are formatted with an era that Intl does not know', () => {
  expect(japanese.date(mirai, 2, 5, 6).format('ja', 'full')).toBe('未来2年5月6日火曜日');
});

test('the first year of a registered era is written like those of the others', () => {
  const first = japanese.date(mirai, 1, 5, 6);
  expect(first.format('ja', 'long')).toBe('未来元年5月6日');
  expect(first.toLocaleString('ja', { year: 'numeric' })).toBe('未来元年');
  expect(first.format('ja', 'short')).toBe('未来1/5/6');
  expect(first.format('en', 'long')).toBe('May 6, 1 Mirai');
});

test('a registered era is read, and ends the one before it', () => {
  expect(japanese.parse('未来元年4月1日')).toEqual(readEarlier);
  expect(() => japanese.parse('令和62年4月1日')).toThrow('from 2019-05-01 to 2080-03-31');
});

test('an era needs a later start and a name of its own', () => {
  expect(() => JapaneseEra.register({ name: 'Kako', start: '2080-04-01' })).toThrow(
    'must start after Mirai did, on 2080-04-01',
  );
  expect(() => JapaneseEra.register({ name: 'Showa', start: '2100-01-01' })).toThrow(
    'a name other than',
  );
  expect(japanese.eras()).toHaveLength(6);
});
