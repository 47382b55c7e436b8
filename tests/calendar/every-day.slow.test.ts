import { beforeAll, describe, expect, test } from 'vitest';
import { Chronology } from '../../src/calendar/index.ts';
import { orError } from './jdk/answer.ts';
import { epochDay } from './jdk/choices.ts';
import { runJava, withoutJdk } from './jdk/java.ts';

const notInJava = ['Persian', 'Hebrew'];

const spans = [
  // From the day before, which the Japanese calendar must refuse.
  ...Chronology.getAvailableChronologies()
    .filter(({ id }) => !notInJava.includes(id))
    .map(({ id }) => [id, '1872-12-31', '2174-12-31']),
  ['Julian-Gregorian', '1499-01-01', '1701-12-31'],
  ['Julian', '-0005-01-01', '0005-12-31'],
  ['ISO', '-0005-01-01', '0005-12-31'],
  ['ThaiBuddhist', '-0545-01-01', '-0540-12-31'],
];

function describeDay(chronology: Chronology, day: number) {
  const date = chronology.dateEpochDay(day);
  const { era, year, yearOfEra, monthOfYear, dayOfMonth, dayOfYear } = date;
  const rebuilt = [
    chronology.date(year, monthOfYear, dayOfMonth),
    chronology.date(era, yearOfEra, monthOfYear, dayOfMonth),
    chronology.dateYearDay(era, yearOfEra, dayOfYear),
  ];
  if (rebuilt.some((other) => other.toEpochDay() !== day)) return `${date} names another day`;
  const lengths = [date.range('dayOfMonth').maximum, date.lengthOfMonth, date.lengthOfYear];
  return [date, era.value, year, dayOfYear, date.dayOfWeek, ...lengths, date.isLeapYear].join(' ');
}

describe.skipIf(withoutJdk)('every day agrees with the JDK', () => {
  let printed: string[];
  beforeAll(() => {
    printed = runJava('EveryDay', spans.flat()).split('\n\n');
  });

  test.for(spans)('in %s from %s to %s', (span) => {
    const [id, from, to] = span;
    const chronology = Chronology.of(id);
    const first = epochDay(from.replace(/^-/, '-00'));
    const lines = printed[spans.findIndex((each) => String(each) === String(span))].split('\n');
    const wrong = lines
      .map((java, index) => ({
        java,
        library: orError(() => describeDay(chronology, first + index)),
      }))
      .filter(({ java, library }) => java !== library);

    expect(lines).toHaveLength(epochDay(to.replace(/^-/, '-00')) - first + 1);
    expect(wrong.slice(0, 10)).toEqual([]);
  });
});
