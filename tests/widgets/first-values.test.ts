import { expect, test, vi } from 'vitest';
import { builtInWidgets } from '../../src/widgets/catalogue.ts';
import { manual } from './documented.ts';
import { outcomeOf, rendered } from './render.ts';

const summary = '.widget-summary';

test.each(Object.entries(builtInWidgets))(
  '%s needs no option, and no clock',
  async (name, load) => {
    const now = await outcomeOf(name);
    vi.setSystemTime('2071-07-07');
    const later = await outcomeOf(name).finally(() => vi.useRealTimers());
    expect(now).toHaveProperty('html');
    expect(later).toEqual(now);
    for (const option of Object.keys((await load()).default.options)) {
      expect(manual).toContain(`\`${option}\``);
    }
  },
);

test.each([
  ['ISO', 1900, 'Not a leap year 1900 is divisible by 100 but not by 400.'],
  ['ISO', -4, 'Leap year -4 is divisible by 4 and not by 100.'],
  ['ThaiBuddhist', 2543, 'Leap year It is ISO year 2000. 2000 is divisible by 400.'],
  ['ThaiBuddhist', 2020, 'Not a leap year It is ISO year 1477. 1477 is not divisible by 4.'],
  ['Minguo', 113, 'Leap year It is ISO year 2024. 2024 is divisible by 4 and not by 100.'],
  ['Julian', 1900, 'Leap year 1900 is divisible by 4.'],
  ['Julian-Gregorian', 1500, 'Leap year Julian until 1582. 1500 is divisible by 4.'],
  ['Julian-Gregorian', 1583, 'Not a leap year Gregorian after 1582. 1583 is not divisible by 4.'],
  ['Hijrah-umalqura', 1443, 'Leap year Its months add up to 355 days.'],
  ['Hijrah-umalqura', 2000, 'Out of range Its years run from 1300 to 1600.'],
])('leap-year gives the verdict and the rule for %s %i', async (calendar, year, verdict) => {
  const text = await rendered('leap-year', `year: ${year}\ncalendars: ${calendar}`);
  expect(text('tbody tr')).toEqual([`${calendar} ${verdict}`]);
});

test('convert shows a day in each calendar, or the limit that it lies beyond', async () => {
  const text = await rendered('convert', 'date: 1500-03-10\ncalendars: [Julian, roc, Japanese]');
  expect(text('tbody td:nth-child(2)')).toEqual(['AD 1500-02-29', 'BEFORE_ROC 412-03-10', '–']);
  expect(text('tbody td').at(-1)).toBe('Japanese dates begin on 1873-01-01.');
});

test.each([
  ['text: 令和元年5月1日', '2019-05-01'],
  ['text: 民國113年2月29日', '2024-02-29'],
  ['text: 10 มีนาคม พ.ศ. 2567', '2024-03-10'],
  ['text: 15 Nisan 5784', '2024-04-23'],
  ['text: ۱ فروردین ۱۴۰۳', '2024-03-20'],
  ['text: 1403/1/1\ncalendar: Persian', '2024-03-20'],
  ['text: 1403/1/1', '1403-01-01'],
])('convert reads %j as %s, and shows it in every calendar', async (source, day) => {
  const dates = (await rendered('convert', source))('tbody td:nth-child(2)');
  expect(dates[0]).toBe(day);
  expect(dates).toHaveLength(9);
});

test('month marks the day on which an era begins', async () => {
  const text = await rendered('month', 'date: 1926-12-01');
  expect(text('button:has(mark)')).toEqual(['25 Showa']);
  expect(text(summary)[0]).toMatch(/Taishō.* – .*Shōwa/);
});

test('month leaves out the days of the reform, and starts the week where it is told', async () => {
  const text = await rendered(
    'month',
    'date: 1582-10-20\ncalendar: Julian-Gregorian\nweekStart: Sunday',
  );
  expect(text('th')[0]).toBe('Sun');
  const firstWeek = text('tbody tr:first-child td').map((cell) => cell.split(' ')[0]);
  expect(firstWeek).toEqual(['', '1', '2', '3', '4', '15', '16']);
  expect(text('td button')).toHaveLength(21);
});

test("eras gives an era's ends, and the lengths of its first and last year", async () => {
  const text = await rendered('eras', 'era: heisei');
  expect(text(summary)).toEqual(['Heisei, era 2, runs from 1989-01-08 to 2019-04-30.']);
  expect(text('td:last-child')).toEqual(['A year of 358 days', 'A year of 120 days']);
  expect((await rendered('eras', 'calendar: Minguo\nera: 0'))(summary)).toEqual([
    'BEFORE_ROC, era 0, counts its years backwards from 1911-12-31.',
  ]);
});

test.each([
  ['', ['Error', '2023-02-28', '2023-03-03']],
  ['day: 28', ['2023-02-28', '2023-02-28', '2023-02-28']],
  ['year: 2023\ndayOfYear: 366', ['Error', 'Error', '2024-01-01']],
  ['dayOfWeek: 1', ['No date', 'No date', 'No date']],
  [
    'calendar: Japanese\nera: Heisei\nyearOfEra: 31\nmonth: 5\nday: 1',
    ['Error', 'Japanese Reiwa 1-05-01', 'Japanese Reiwa 1-05-01'],
  ],
])('resolve puts the three styles side by side for %j', async (source, results) => {
  expect((await rendered('resolve', source))('dd b')).toEqual(results);
});

test.each([
  ['', 'A gap', 'forward from 02:00 to 03:00', ['2024-03-10T03:30-04:00']],
  [
    'time: 2024-11-03 01:30',
    'An overlap',
    'back from 02:00 to 01:00',
    ['2024-11-03T01:30-04:00', '2024-11-03T01:30-05:00'],
  ],
  ['time: 2024-03-10T03:00', 'happens once', 'On 2024-03-10', ['2024-03-10T03:00-04:00']],
  [
    'time: 2011-12-30T12:00\nzone: pacific/apia',
    'never happens in Pacific/Apia',
    'from 00:00 to 2011-12-31 00:00',
    ['2011-12-31T12:00+14:00'],
  ],
])('zone tells a gap from an overlap for %j', async (source, verdict, change, readings) => {
  const text = await rendered('zone', source);
  expect(text(summary)[0]).toContain(verdict);
  expect(text('.widget-note')[0]).toContain(change);
  expect(text('td:nth-child(2)')).toEqual(readings);
});

test('a zone whose clocks never change has no change to draw', async () => {
  const text = await rendered('zone', 'zone: UTC');
  expect(text(summary)).toEqual(['2024-03-10 02:30 happens once in UTC.']);
  expect(text('.widget-change')).toEqual([]);
});

test("widgets speak in the site's language and wording, which stays text", async () => {
  const wording = { language: 'de', words: { 'widget.calendar': '<Kalender>' } };
  const text = await rendered('month', 'calendar: ISO\ndate: 2024-03-01', { wording });
  expect(text('label span')[0]).toBe('<Kalender>');
  expect(text(summary)[0]).toContain('März');
});

test('convert names the era of a year before 1 in words', async () => {
  const texts = await rendered('convert', 'date: -000043-03-13\ncalendars: [ISO, Julian]');
  expect(texts('td:last-child')).toEqual(['March 13, 44 BC', 'March 15, 44 BC']);
});
