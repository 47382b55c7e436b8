import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chronology, DateTimeException, DateTimeParseException } from '../../src/calendar/index.ts';

const iso = Chronology.of('ISO');
const japanese = Chronology.of('Japanese');

test.for([
  ['Japanese', '令和元年5月1日', '2019-05-01'],
  ['Japanese', '平成31年4月30日', '2019-04-30'],
  ['Japanese', 'R1.5.1', '2019-05-01'],
  ['Japanese', 'H31/4/30', '2019-04-30'],
  ['Japanese', 'h.31.04.30', '2019-04-30'],
  ['Japanese', 'Ｒ１．５．１', '2019-05-01'],
  ['Japanese', ' 令和　６年　３月１０日（日）\n', '2024-03-10'],
  ['Japanese', '㍻三十一年四月三十日', '2019-04-30'],
  ['Japanese', '昭和六四年一月七日', '1989-01-07'],
  ['Japanese', '大正拾弐年九月廿日', '1923-09-20'],
  ['Japanese', '昭64.1.7', '1989-01-07'],
  ['Japanese', '二〇二四年三月十日', '2024-03-10'],
  ['Japanese', 'January 7, 64 Showa', '1989-01-07'],
  ['Japanese', '令和元年', '2019-05-01'],
  ['Japanese', '平成元年1月', '1989-01-08'],
  ['Minguo', '民國113年2月29日', '2024-02-29'],
  ['Minguo', '中華民國一百一十三年二月二十九日', '2024-02-29'],
  ['Minguo', '民国一百零五年元月一日', '2016-01-01'],
  ['Minguo', '民國前1年12月31日', '1911-12-31'],
  ['Minguo', '113/02/29', '2024-02-29'],
  ['Minguo', '78/1/8', '1989-01-08'],
  ['ThaiBuddhist', 'พ.ศ. 2567', '2024-01-01'],
  ['ThaiBuddhist', 'วันที่ ๑๐ มีนาคม พ.ศ. ๒๕๖๗', '2024-03-10'],
  ['ThaiBuddhist', '4/3/67', '2024-03-04'],
  ['ThaiBuddhist', '10 March B.E. 2567', '2024-03-10'],
  ['Hijrah', '١ رمضان ١٤٤٥ هـ', '2024-03-11'],
  ['Persian', '۱۴۰۳/۱۲/۳۰', '2025-03-20'],
  ['Persian', '1 فروردين 1403', '2024-03-20'],
  ['Hebrew', 'י״ד באדר ב׳ תשפ״ד', '2024-03-24'],
  ['Hebrew', `ט"ו ניסן ה'תשפ"ד`, '2024-04-23'],
  ['Hebrew', '14 Adar I 5784', '2024-02-23'],
  ['Hebrew', '14 Adar 5785', '2025-03-14'],
  ['Julian', '15 March 44 BC', '-000043-03-13'],
  ['ISO', 'Sunday, 10th of March 2024', '2024-03-10'],
  ['ISO', '10. März 2024', '2024-03-10'],
  ['ISO', '15.03.24', '2024-03-15'],
  ['ISO', '15/03/2024', '2024-03-15'],
  ['ISO', '-0043-03-13', '-000043-03-13'],
])('%s reads %j as %s', ([id, text, day]) => {
  const chronology = Chronology.of(id);
  expect(String(chronology.parse(text))).toBe(String(chronology.date(day)));
});

test.for([
  ['Japanese', '平成31年5月1日', 'Heisei, which runs from 1989-01-08 to 2019-04-30', '2019-05-01'],
  ['Japanese', '昭和99年1月1日', 'Showa, which runs from 1926-12-25 to 1989-01-07', '2024-01-01'],
  ['Japanese', 'R1.4.30', 'Reiwa, which runs from 2019-05-01.', '2019-04-30'],
  ['Japanese', '平成32年', 'to 2019-04-30', '2020-01-01'],
  ['Minguo', '民國0年1月1日', 'ROC, which runs from 1912-01-01.', '1911-01-01'],
  ['ISO', 'Monday, March 10, 2024', '2024-03-10 is a Sunday.', '2024-03-10'],
])('%s takes %s only in the lenient style', ([id, text, cause, day]) => {
  const chronology = Chronology.of(id);
  for (const style of [undefined, 'strict', 'smart'] as const) {
    expect(() => chronology.parse(text, style)).toThrow(cause);
  }
  expect(String(chronology.parse(text, 'lenient').toPlainDate())).toBe(day);
});

test('the style decides on a day that its month lacks', () => {
  expect(() => iso.parse('2023-02-31')).toThrow('(valid values 1 - 28): 31');
  expect(String(iso.parse('2023-02-31', 'smart'))).toBe('2023-02-28');
  expect(String(iso.parse('2023-02-31', 'lenient'))).toBe('2023-03-03');
  expect(() => iso.parse('2023-02-01', 'long' as never)).toThrow('Unknown resolver style: long');
});

test('a text that could be two days needs its locale', () => {
  expect(() => iso.parse('03/04/2024')).toThrow('could be 2024-03-04 or 2024-04-03');
  expect(String(iso.parse('03/04/2024', 'strict', 'en-US'))).toBe('2024-03-04');
  expect(String(iso.parse('03/04/2024', 'strict', 'en-GB'))).toBe('2024-04-03');
  expect(() => iso.parse('2024-03-04', 'strict', 'no such')).toThrow('Invalid locale');
});

test('a year that may have lost its century is the one nearer to 2024', () => {
  const minguo = Chronology.of('Minguo');
  expect(minguo.parse('15.03.13 Minguo', 'strict', 'de').year).toBe(113);
  expect(minguo.parse('15.03.78 Minguo', 'strict', 'de').year).toBe(78);
});

test('what is missing is named', () => {
  expect(() => japanese.parse('6年3月10日')).toThrow('The year 6 needs an era.');
  expect(() => Chronology.of('Hebrew').parse('1 Adar 5784')).toThrow(/It has .*Adar I, Adar II/);
  expect(() => Chronology.of('Hebrew').parse('1 Adar II 5785')).toThrow('has no month');
});

test.for(['', 'soon', '2024', 'March 15', '民國113年2月29日', 'R1.5.1 x', '1'.repeat(9999), null])(
  'text %# is no Japanese date',
  (text) => {
    expect(() => japanese.parse(text as string)).toThrow(DateTimeParseException);
    expect(() => japanese.parse(text as string)).toThrow('Write one such as 令和6年3月15日.');
  },
);

const all = Chronology.getAvailableChronologies();
const locales = ['en', 'en-GB', 'ar-EG', 'de', 'fa', 'he', 'ja', 'ko', 'ru', 'th', 'vi', 'zh-TW'];

test.for(all)('$id reads what it writes', (chronology) => {
  const withWholeYear = fc.tuple(
    fc.integer({ min: -31_000, max: 74_000 }),
    fc.constantFrom('full', 'long', 'medium'),
  );
  // The short style may leave out the century.
  const inThisCentury = fc.tuple(fc.integer({ min: 11_400, max: 45_000 }), fc.constant('short'));
  const written = fc.oneof(withWholeYear, inThisCentury);
  const returns = fc.property(written, fc.constantFrom(...locales), ([day, style], locale) => {
    const date = chronology.dateEpochDay(day);
    const text = date.format(locale, style);
    // German writes the Minguo years 62 and 162 alike.
    fc.pre(!/\.\d\d Minguo$/.test(text));
    expect(String(chronology.parse(text, 'strict', locale)), text).toBe(String(date));
    expect(String(chronology.parse(String(date)))).toBe(String(date));
  });
  fc.assert(returns, { seed: 1, numRuns: 150 });
});

test('any text gives a date or a DateTimeException', () => {
  const pieces = [
    '令和',
    'H',
    '元',
    '年',
    '月',
    '日',
    '0',
    '13',
    '9999999999',
    '十',
    '.',
    '/',
    '-',
    ' ',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((some) => some.join(''));
  const isAnswered = fc.property(text, (typed) => {
    try {
      return japanese.parse(typed, 'lenient', 'ja').chronology === japanese;
    } catch (error) {
      return error instanceof DateTimeException;
    }
  });
  fc.assert(isAnswered, { seed: 1, numRuns: 1000 });
});
