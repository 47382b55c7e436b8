import type { CommunitySummary } from '../../model/summary.ts';
import type { Site, SiteFeatures } from '../site.ts';

export function featuresOf({ posts }: CommunitySummary): SiteFeatures {
  let hasVotes = false;
  for (const { type, votes } of posts.values()) {
    if (type !== 'article') return { hasQuestions: true, hasVotes: true };
    hasVotes ||= votes.up + votes.down > 0;
  }
  const isEmpty = posts.size === 0;
  return { hasQuestions: isEmpty, hasVotes: hasVotes || isEmpty };
}

export type CountedAs = 'list.threads' | 'list.articles';

export function countedAs(site: Site): CountedAs {
  return site.features.hasQuestions ? 'list.threads' : 'list.articles';
}
