import type { Act } from '../../model/post.ts';
import type { Settings } from '../../model/settings.ts';
import type { GitPasts } from '../git/facts.ts';
import type { Report } from '../report.ts';
import type { Names } from './names.ts';

/** The settings that bear on a post. */
export type Rules = Pick<
  Settings,
  'categories' | 'license' | 'dialect' | 'answerOrder' | 'reactions' | 'closeReasons'
>;

export function rulesOf(settings: Settings): Rules {
  const { categories, license, dialect, answerOrder, reactions, closeReasons } = settings;
  return { categories, license, dialect, answerOrder, reactions, closeReasons };
}

/** All that a file needs from the rest of the site to become part of the model. */
export interface ModelContext {
  readonly rules: Rules;
  readonly names: Names;
  readonly pastOf: GitPasts;
  readonly report: Report;
}

export interface ActMatter {
  readonly author?: string | undefined;
  readonly date?: string | undefined;
}

export function actOf({ author, date }: ActMatter, { names }: ModelContext): Act {
  return { author: author === undefined ? null : names.user(author), date: date ?? null };
}
