import { nearest } from '../../model/nearest.ts';
import type { Facts } from '../format/facts.ts';
import { postsWhere, type Description, type Qualifier } from './qualifier.ts';

interface Choice<Fact extends keyof Facts> extends Description<Fact> {
  /** For each value, the facts that pass. */
  readonly choices: Readonly<Record<string, readonly Facts[Fact][]>>;
  /** Other spellings of the values. */
  readonly aliases?: Readonly<Record<string, string>>;
}

export function choiceQualifier<Fact extends keyof Facts>(description: Choice<Fact>): Qualifier {
  const { name, examples, fact } = description;
  const choices = new Map(Object.entries(description.choices));
  const aliases = new Map(Object.entries(description.aliases ?? {}));
  const values = [...choices.keys()];
  return {
    name,
    examples,
    fact,
    suggest: () => Promise.resolve(values.map((value) => ({ value }))),
    async select(value, { index, say }) {
      const typed = value.toLowerCase();
      const passing = choices.get(aliases.get(typed) ?? typed);
      if (passing) return postsWhere(index, fact, (known) => passing.includes(known));
      const near = nearest(value, values);
      return {
        reason: say('search.notice.choice', { name, value, choices: values.join(', ') }),
        instead: near === null ? undefined : `${name}:${near}`,
      };
    },
  };
}
