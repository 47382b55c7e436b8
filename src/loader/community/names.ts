import type { Category } from '../../model/settings.ts';
import type { UserId } from '../../model/user.ts';

/** What the names in one file mean in the site as a whole. Asking makes a name part of the site. */
export interface Names {
  user(typed: string): UserId;
  /** The user that git knows by this name. */
  committer(name: string): UserId;
  tag(typed: string): string;
  /** The id of the category; of the site's first for `''`, and null for an unknown one. */
  category(typed: string): Category['id'] | null;
}

export type NameAnswer = readonly [kind: keyof Names, typed: string, answer: string | null];

/** Passes questions on and keeps the answers, so that work based on them can be used again. */
export class RecordedNames implements Names {
  readonly #names: Names;
  readonly #answers = new Map<string, NameAnswer>();

  constructor(names: Names) {
    this.#names = names;
  }

  user(typed: string): UserId {
    return this.#record('user', typed, this.#names.user(typed));
  }

  committer(name: string): UserId {
    return this.#record('committer', name, this.#names.committer(name));
  }

  tag(typed: string): string {
    return this.#record('tag', typed, this.#names.tag(typed));
  }

  category(typed: string): string | null {
    return this.#record('category', typed, this.#names.category(typed));
  }

  /** Each question once, in the order of asking. */
  get answers(): NameAnswer[] {
    return [...this.#answers.values()];
  }

  #record<Answer extends string | null>(kind: keyof Names, typed: string, answer: Answer): Answer {
    this.#answers.set(`${kind} ${typed}`, [kind, typed, answer]);
    return answer;
  }
}

/** Asks the same questions again, and gives the answers that differ now. */
export function changedAnswers(answers: readonly NameAnswer[], names: Names): NameAnswer[] {
  return answers.flatMap(([kind, typed, earlier]): NameAnswer[] => {
    const answer = names[kind](typed);
    return answer === earlier ? [] : [[kind, typed, answer]];
  });
}
