import { expect, test } from 'vitest';
import { responsa, writeFiles } from '../support/sites.ts';
import { outcomeOf } from './render.ts';

test.each([
  ['leap-yaer', '', 0, 'There is no widget "leap-yaer". Did you mean "leap-year"?'],
  ['constructor', '', 0, 'Use one of: leap-year, convert, month, eras, resolve, zone.'],
  ['', '', 0, 'The widget has no name.'],
  ['leap-year', '# note\nyaer: 1900', 2, 'there is no option "yaer". Did you mean "year"?'],
  ['leap-year', '__proto__: x', 1, 'there is no option "__proto__"'],
  ['leap-year', '\n\nyear: soon', 3, 'year: "soon" is not a whole number'],
  ['leap-year', 'year: 1e3', 1, 'not a whole number'],
  ['leap-year', 'year: 99999999999999999999', 1, 'too many digits'],
  ['leap-year', 'year:', 1, 'year takes one value'],
  ['leap-year', 'year: [1, 2]', 1, 'year takes one value'],
  ['leap-year', 'year: 1\nYear: 2', 2, 'year is set twice'],
  ['leap-year', 'year: &a 1\ncalendars: [*a]', 2, 'calendars takes a list'],
  ['leap-year', 'calendars: []', 1, 'calendars takes a list'],
  ['leap-year', 'year: 1\ncalendars: [ISO, Mingo]', 2, 'Did you mean "Minguo"?'],
  ['leap-year', 'year: 1\ncalendars: [ISO\n', 2, 'this is not YAML'],
  ['leap-year', 'year = 1900', 1, 'Write one option a line, as "year: value".'],
  ['convert', 'date: 2023-02-29', 1, '"2023-02-29" is not a date'],
  ['convert', 'date: 03/04/2024', 1, 'as in 2019-05-01'],
  ['convert', 'calendar: roc\ntext: soon', 2, '"soon" is not a date'],
  ['convert', 'text: 平成31年5月1日', 1, 'runs from 1989-01-08 to 2019-04-30'],
  ['month', 'calendar: Hijrah\ndate: 2200-01-01', 2, 'Hijrah-umalqura dates end on 2174-11-25.'],
  ['month', 'weekStart: sundy', 1, 'Did you mean "sunday"?'],
  ['eras', 'era: Heisey', 1, 'Did you mean "Heisei"?'],
  ['resolve', 'year: 2023\nmonth: Feb', 2, 'month: "Feb" is not a whole number'],
  ['zone', 'zone: America/NewYork', 1, 'Did you mean "America/New_York"?'],
  ['zone', 'time: 2024-03-10T02:30+01:00', 1, 'not a local date and time'],
])('widget %s with %j is refused on line %i', async (name, source, line, cause) => {
  expect(await outcomeOf(name, source)).toEqual({ error: expect.stringContaining(cause), line });
});

test.each([
  'Date: "2024-03-01"\r\nCALENDAR: iso\r\nweek_start: Sunday\r\n',
  '  date: 2024-03-01 # spring\n  calendar: iso8601\n  week-start: sunday',
  '{ "date": "2024-03-01", "calendar": "ISO", "weekStart": "sunday" }',
])('options may be written as %j', async (source) => {
  const clean = await outcomeOf('month', 'date: 2024-03-01\ncalendar: ISO\nweekStart: sunday');
  expect(clean).toHaveProperty('html');
  expect(await outcomeOf('Month', source)).toEqual(clean);
});

test('check names the file and line of each bad block', () => {
  const site = writeFiles({
    'content/posts/a.md':
      '---\ntitle: A\n---\n\n```widget moth\n```\n\n```widget zone\ntime: 2024-01-01T00:00\nzoen: UTC\n```\n',
  });
  const { status, stdout, stderr } = responsa(['check', site]);
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/content\/posts\/a\.md:5: .*Did you mean "month"\?/);
  expect(stdout + stderr).toMatch(/content\/posts\/a\.md:10: .*Did you mean "zone"\?/);
});
