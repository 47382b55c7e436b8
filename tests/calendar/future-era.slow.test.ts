import { expect, test } from 'vitest';
import { JapaneseEra } from '../../src/calendar/index.ts';
import { disagreements } from './jdk/answer.ts';
import { epochDay } from './jdk/choices.ts';
import { askJava, withoutJdk } from './jdk/java.ts';

JapaneseEra.register({ name: 'Mirai', start: '2080-04-01' });

test.skipIf(withoutJdk)('a JDK that is told of a registered era agrees', () => {
  const start = epochDay('2080-04-01');
  const era = `name=Mirai,abbr=M,since=${start * 86_400_000}`;
  const questions = Array.from({ length: 800 }, (_, index) => start - 400 + index).flatMap((day) =>
    ['plus 0 days', 'get dayOfYear', 'lengthOfYear', 'plus 1 years'].map(
      (step) => `Japanese; dateEpochDay ${day}; ${step}`,
    ),
  );
  const rows = askJava(questions, [`-Djdk.calendar.japanese.supplemental.era=${era}`]);
  expect(disagreements(rows).slice(0, 10)).toEqual([]);
});
