import { expect, test } from 'vitest';
import { Chronology } from '../../src/calendar/index.ts';
import { epochDay } from './jdk/choices.ts';

test.for(['persian', 'hebrew'])('every %s day from 1900 to 2100 agrees with ICU', (calendar) => {
  const chronology = Chronology.of(calendar);
  // Korean writes even the Hebrew months as numbers.
  const icu = new Intl.DateTimeFormat('ko', { calendar, dateStyle: 'medium', timeZone: 'UTC' });
  const wrong = [];
  for (let day = epochDay('1900-01-01'); day <= epochDay('2100-12-31'); day++) {
    const { year, monthOfYear, dayOfMonth } = chronology.dateEpochDay(day);
    const expected = String(icu.format(day * 86_400_000).match(/\d+/g));
    const agrees = String([year, monthOfYear, dayOfMonth]) === expected;
    if (!agrees || chronology.date(year, monthOfYear, dayOfMonth).toEpochDay() !== day) {
      wrong.push({ day, expected });
    }
  }
  expect(wrong.slice(0, 10)).toEqual([]);
});
