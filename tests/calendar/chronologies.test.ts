import { expect, test } from 'vitest';
import {
  AbstractChronology,
  Chronology,
  Clock,
  Era,
  JapaneseChronology,
  Temporal,
  ValueRange,
} from '../../src/calendar/index.ts';

test.for([
  ['ISO', 'iso8601'],
  ['Japanese', 'japanese'],
  ['Minguo', 'roc'],
  ['ThaiBuddhist', 'buddhist'],
  ['Hijrah-umalqura', 'islamic-umalqura'],
  ['Julian', 'julian'],
  ['Persian', 'persian'],
  ['Hebrew', 'hebrew'],
])('%s is found by its id, by the type %s and by a locale', ([id, type]) => {
  const chronology = Chronology.of(id);
  expect([chronology.id, chronology.calendarType]).toEqual([id, type]);
  expect(Chronology.of(type)).toBe(chronology);
  expect(Chronology.ofLocale(`en-u-ca-${type}`)).toBe(chronology);
  expect(Chronology.getAvailableChronologies()).toContain(chronology);
});

test('the short names that Java knows find the Hijrah calendar', () => {
  expect(['Hijrah', 'islamic'].map((name) => Chronology.of(name).id)).toEqual([
    'Hijrah-umalqura',
    'Hijrah-umalqura',
  ]);
});

test('a region alone does not choose a calendar', () => {
  expect(Chronology.ofLocale('th-TH').id).toBe('ISO');
  expect(Chronology.ofLocale(new Intl.Locale('ja-JP-u-ca-japanese'))).toBe(
    JapaneseChronology.INSTANCE,
  );
});

test('an unknown name gets the list of known ones', () => {
  expect(() => Chronology.of('Mayan')).toThrow(
    'Unknown chronology: Mayan. Use one of ISO, Japanese',
  );
  expect(() => Chronology.ofLocale('zh-u-ca-chinese')).toThrow('Use one of iso8601, japanese');
  expect(() => Chronology.ofLocale('ja_JP')).toThrow('Write a language tag');
});

test('today depends on the clock and its zone', () => {
  const today = (zone: string) =>
    String(Chronology.of('Japanese').dateNow(Clock.fixed('2019-04-30T15:00Z', zone)));
  expect(today('Asia/Tokyo')).toBe('Japanese Reiwa 1-05-01');
  expect(today('Z')).toBe('Japanese Heisei 31-04-30');
});

test('without a clock, today is read from the system', () => {
  const before = Temporal.Now.plainDateISO().toString();
  const today = String(Chronology.of('ISO').dateNow());
  expect([before, Temporal.Now.plainDateISO().toString()]).toContain(today);
});

test('a date is made from another calendar, from Temporal or from text', () => {
  const hebrew = Temporal.PlainDate.from('2024-03-10').withCalendar('hebrew');
  const thai = Chronology.of('ThaiBuddhist').date(2567, 3, 10);
  const zoned = Temporal.ZonedDateTime.from('2024-03-10T23:00[America/New_York]');
  for (const source of [thai, thai.atTime('12:00'), hebrew, zoned, '2024-03-10']) {
    expect(String(Chronology.of('Minguo').date(source))).toBe('Minguo ROC 113-03-10');
  }
  expect(thai.toPlainDate().equals('2024-03-10')).toBe(true);
});

/** Thirteen months of four weeks, from 2000-01-03. */
class WeeksChronology extends AbstractChronology {
  constructor(id: string) {
    super({
      id,
      eras: [new Era({ value: 0, name: 'BEFORE' }), new Era({ value: 1, name: 'AFTER' })],
      rules: {
        minYear: -99,
        maxYear: 200,
        monthsInYear: 13,
        isLeapYear: () => false,
        startOfMonth: (year, month) => 10_959 + 364 * (year - 1) + 28 * (month - 1),
      },
      ranges: { dayOfMonth: ValueRange.of(1, 28) },
    });
  }
}

test('a chronology of your own gets dates, arithmetic, resolving and formatting', () => {
  const weeks = Chronology.register(new WeeksChronology('Weeks'));
  const first = Chronology.of('Weeks').date('2000-01-03');

  expect(String(first.minus({ days: 1 }))).toBe('Weeks BEFORE 1-13-28');
  expect(String(first.until(first.plus({ months: 27 })))).toBe('Weeks P2Y1M');
  expect(String(weeks.resolveDate({ prolepticMonth: 25, dayOfMonth: 2 }))).toBe(
    'Weeks AFTER 1-13-02',
  );
  expect(String(weeks.range('yearOfEra'))).toBe('1 - 100/200');
  expect(weeks.date(3, 13, 5).toLocaleString('de')).toBe('5.13.3');
});

test.for(['Minguo', 'roc', 'Hijrah'])('the name %s cannot be registered again', (id) => {
  expect(() => Chronology.register(new WeeksChronology(id))).toThrow(`named ${id} exists`);
});
