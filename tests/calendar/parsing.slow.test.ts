import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chronology } from '../../src/calendar/index.ts';
import { orError } from './jdk/answer.ts';
import { runJava, withoutJdk } from './jdk/java.ts';

const japaneseYears = [1, 6, 15, 31, 32, 45, 64, 65];
const forms = [
  ['Japanese', 'ja', 'Gy年M月d日', ['明治', '大正', '昭和', '平成', '令和'], japaneseYears],
  ['Japanese', 'ja', 'GGGGGy.M.d', ['T', 'S', 'H', 'R'], japaneseYears],
  ['Japanese', 'ja', 'GGGGGy/M/d', ['T', 'S', 'H', 'R'], japaneseYears],
  ['Minguo', 'zh-TW', 'Gy年M月d日', ['民國', '民國前'], [1, 89, 112, 113]],
  ['ThaiBuddhist', 'th', 'G y-M-d', ['พ.ศ.'], [2443, 2543, 2566, 2567]],
  ['Hijrah-umalqura', 'en', 'G y-M-d', ['AH'], [1299, 1443, 1445]],
] as const;

const questions = forms.flatMap(([id, locale, pattern, eras, years]) => {
  const fields = fc.record({
    G: fc.constantFrom<string>(...eras),
    y: fc.constantFrom<number>(...years),
    M: fc.constantFrom(1, 2, 4, 5, 7, 12, 13),
    d: fc.constantFrom(0, 1, 7, 8, 24, 25, 29, 30, 31, 32),
  });
  return fc.sample(fields, { seed: 1, numRuns: 500 }).flatMap((values) => {
    const text = pattern.replace(/G+|[yMd]/g, ([letter]) => String(values[letter as 'G']));
    const styles = ['strict', 'smart', 'lenient'] as const;
    return styles.map((style) => ({ id, locale, pattern, style, text }));
  });
});

test.skipIf(withoutJdk)("texts are read as the JDK's DateTimeFormatter reads them", () => {
  const input = questions.map((question) => Object.values(question).join('\t')).join('\n');
  const answers = runJava('Parsing', [], { input }).split('\n');
  const rows = questions.map(({ id, style, text }, index) => {
    const read = () => String(Chronology.of(id).parse(text, style).toEpochDay());
    return { id, style, text, read, java: answers[index], library: orError(read) };
  });
  expect(rows.filter(({ java }) => java !== 'error').length).toBeGreaterThan(rows.length / 2);

  const differing = rows.filter(({ java, library }) => java !== library);
  // Java's smart style lets a day pass in the year in which the era changes.
  expect(differing.filter(({ id, style }) => id !== 'Japanese' || style !== 'smart')).toEqual([]);
  for (const { read } of differing) expect(read).toThrow('is not in');
});

const locales = [
  'ar',
  'de',
  'en',
  'es',
  'fa',
  'fr',
  'he',
  'hi',
  'ja',
  'ko',
  'pt',
  'ru',
  'th',
  'zh',
];

test.for(Chronology.getAvailableChronologies())(
  '$id reads its long dates without being told the locale',
  (chronology) => {
    const day = fc.integer({ min: -31_000, max: 74_000 });
    const style = fc.constantFrom('full', 'long');
    const returns = fc.property(day, fc.constantFrom(...locales), style, (epochDay, ...how) => {
      const text = chronology.dateEpochDay(epochDay).format(...how);
      expect(chronology.parse(text).toEpochDay(), text).toBe(epochDay);
    });
    fc.assert(returns, { seed: 2, numRuns: 400 });
  },
);
