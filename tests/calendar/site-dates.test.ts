import { expect, test } from 'vitest';
import { Chronology } from '../../src/calendar/index.ts';
import { formatDay } from '../../src/site/data/parts/dates.ts';

test.for([
  ['fa', 'Persian', '۱۱ اردیبهشت ۱۳۹۸'],
  ['ja-u-ca-japanese', 'Japanese', '令和元年5月1日'],
  ['en-u-ca-hebrew', 'Hebrew', '26 Nisan 5779'],
  ['ja', 'ISO', '2019/05/01'],
])('a site in %s writes %s dates', ([language, id, text]) => {
  expect(formatDay('2019-05-01T12:00:00Z', language)).toBe(text);
  expect(String(Chronology.of(id).parse(text).toPlainDate())).toBe('2019-05-01');
});
