import { expect, test } from 'vitest';
import { Chronology } from '../../src/calendar/index.ts';

const hebrew = Chronology.of('Hebrew');
const persian = Chronology.of('Persian');

test.for([persian, hebrew])('the era of $id starts with its year 1', (chronology) => {
  expect(String(chronology.eraOf(1).start)).toBe(String(chronology.date(1, 1, 1).toPlainDate()));
});

test('a Persian leap day ends the year', () => {
  expect(String(persian.date('2025-03-20'))).toBe('Persian AP 1403-12-30');
  expect(String(persian.date(1403, 12, 30).plus(1, 'years'))).toBe('Persian AP 1404-12-29');
  expect(() => persian.date(1402, 12, 30)).toThrow('(valid values 1 - 29): 30');
});

test('only a Hebrew leap year has a thirteenth month', () => {
  const common = hebrew.date(5785, 1, 1);
  expect(String(hebrew.range('monthOfYear'))).toBe('1 - 12/13');
  expect(String(common.minus(1, 'months'))).toBe('Hebrew AM 5784-13-01');
  for (const thirteenth of [
    () => hebrew.date(5785, 13, 1),
    () => common.with('monthOfYear', 13),
    () => hebrew.resolveDate({ year: 5785, monthOfYear: 13, dayOfMonth: 1 }),
  ]) {
    expect(thirteenth).toThrow('(valid values 1 - 12): 13');
  }
});

test.for([
  ['15 Nisan 5784', 1, '15 Nisan 5785'],
  ['15 Nisan 5785', -1, '15 Nisan 5784'],
  ['15 Shevat 5783', 1, '15 Shevat 5784'],
  ['14 Adar 5783', 1, '14 Adar II 5784'],
  ['14 Adar II 5784', 1, '14 Adar 5785'],
  ['30 Adar I 5784', 1, '29 Adar 5785'],
  ['30 Adar I 5784', 3, '30 Adar I 5787'],
] as const)('%s plus %i years is %s', ([start, years, end]) => {
  expect(hebrew.parse(start).plus({ years }).format('en', 'long')).toBe(end);
});

test('Hebrew months are counted with the leap months', () => {
  const start = hebrew.date(5784, 1, 1);
  const end = start.plus(19, 'years');
  expect(start.until(end, 'months')).toBe(235);
  expect(String(end.until(start))).toBe('Hebrew P-19Y');
  expect(String(start.until(start.plus(12, 'months')).normalized())).toBe('Hebrew P12M');
  const fields = { prolepticMonth: end.get('prolepticMonth'), dayOfMonth: 1 };
  expect(String(hebrew.resolveDate(fields))).toBe(String(end));
});
