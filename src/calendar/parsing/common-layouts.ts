import type { Chronology } from '../api.ts';
import { type Layout, patternOf, slotsFor } from './layout.ts';
import { namesIn } from './names.ts';
import { nameKey, namePattern, plainText } from './plain-text.ts';

/** What people write by hand, in English or in the calendar's own language, and `toString`. */
export function commonLayouts(chronology: Chronology): Layout[] {
  const names = namesIn(chronology, [chronology.intl?.locale ?? [], 'en'].flat());
  const { era, year, longYear, month, monthName, day, weekday } = slotsFor(names);
  const id = `(?:${namePattern(nameKey(plainText(chronology.id)))})?`;
  const monthAndDay = ['[-/.]', month, '[-/.]', day];
  const ordinal = `${day}(?:st|nd|rd|th)?`;
  const lastWeekday = `(?:\\(?${weekday}\\)?)?`;
  const forms = [
    [id, era, year, ...monthAndDay, lastWeekday], // R1.5.1
    [longYear, ...monthAndDay, `${era}?`, lastWeekday], // 1403/1/1
    [`${era}?`, year, '年', `(?:${month} ?月 ?(?:${day} ?[日号號]?)?)?`, lastWeekday], // 令和元年5月1日
    [`${weekday}?`, ordinal, '(?:of)?', monthName, year, `${era}?`], // 1st of May 2019
    [`${weekday}?`, monthName, ordinal, year, `${era}?`], // May 1, 2019
    ['(?:วันที่)?', day, '(?:เดือน)?', monthName, `${era}?`, year], // 1 พฤษภาคม พ.ศ. 2562
    [`${monthName}?`, era, year], // พ.ศ. 2567
    [`${monthName}?`, year, era], // 44 BC
    [monthName, longYear], // Ramadan 1445
  ];
  return forms.map((parts) => ({ pattern: patternOf(parts), names }));
}
