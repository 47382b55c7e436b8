import type { ImportLanguage } from '../language.ts';
import type { ImportedSettings } from '../sync/save-settings.ts';
import type { SiteSource } from '../sync/site-file.ts';
import type { Forum } from './forum.ts';

export interface Usage extends ImportLanguage {
  /** The category of each topic. */
  readonly categoryIds: readonly number[];
  readonly hasMath: boolean;
}

/** The first category is the front page, so the largest comes first. */
function bySize(categoryIds: readonly number[]): number[] {
  return [...Map.groupBy(categoryIds, (id) => id)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a - b)
    .map(([id]) => id);
}

export function languageOf({ locale = '' }: Forum['about']): string | undefined {
  return /^[a-z]{2,3}(?:_[A-Z]{2})?$/.exec(locale)?.[0].replace('_', '-');
}

/** What `site.yaml` holds. */
export function siteSettings(forum: Forum, source: SiteSource, usage: Usage): ImportedSettings {
  const { origin, about, categories } = forum;
  const name = origin === undefined ? 'Discourse' : new URL(origin).host;
  const { language, say } = usage;
  return {
    title: about.title ?? say('import.archive', { name }),
    description: about.description ?? say('import.topicsFrom', { name }),
    language,
    dialect: 'discourse',
    answerOrder: 'time',
    math: usage.hasMath || undefined,
    // Commits would bring back what the forum hides later, and credit each sync as an edit.
    gitHistory: false,
    origin,
    originRedirects: origin === undefined ? undefined : true,
    sync: {
      source: source.source,
      from: source.from,
      categories: source.categories.length > 0 ? source.categories : undefined,
    },
    categories: bySize(usage.categoryIds).map((id) => categories.settingsOf(id, say)),
  };
}
