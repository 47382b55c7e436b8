import { beforeAll, describe, expect, test } from 'vitest';
import { disagreements } from './jdk/answer.ts';
import { differences, isComparable } from './jdk/differences.ts';
import { askJava, isJdk17, type Row, withoutJdk } from './jdk/java.ts';
import { sampleQuestions } from './jdk/questions.ts';
import { table } from './jdk/table.ts';

describe.skipIf(withoutJdk)('the JDK', () => {
  const topics = sampleQuestions(withoutJdk ? 0 : 1000);
  let answers: Map<string, Row>;
  const asked = (questions: string[]) => questions.map((question) => answers.get(question) as Row);
  const recorded = table.map(({ question }) => question);
  const disputed = differences.map(({ question }) => question);

  beforeAll(() => {
    const rows = askJava([...topics.values(), recorded, disputed].flat());
    answers = new Map(rows.map((row) => [row.question, row]));
  });

  test('still gives the recorded answers', () => {
    expect(asked(recorded)).toEqual(table);
  });

  test.runIf(isJdk17)('differs as it is said to', () => {
    expect(asked(disputed).map((row) => row.answer)).toEqual(differences.map(({ java }) => java));
  });

  test.for([...topics])('agrees on seeded samples of %s', ([, questions]) => {
    const rows = asked(questions).filter(isComparable);
    const answered = rows.filter((row) => row.answer !== 'error' && row.answer !== 'null');

    expect(answered.length).toBeGreaterThan(questions.length / 3);
    expect(disagreements(rows).slice(0, 10)).toEqual([]);
  });
});
