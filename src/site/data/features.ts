import type { CommunitySummary } from '../../model/summary.ts';
import type { Site, SiteFeatures } from '../site.ts';

export function featuresOf(community: CommunitySummary): SiteFeatures {
  const posts = [...community.posts.values()];
  const hasQuestions = posts.length === 0 || posts.some(({ type }) => type !== 'article');
  return {
    hasQuestions,
    hasVotes: hasQuestions || posts.some(({ votes }) => votes.up + votes.down > 0),
  };
}

export type CountedAs = 'list.threads' | 'list.articles';

export function countedAs(site: Site): CountedAs {
  return site.features.hasQuestions ? 'list.threads' : 'list.articles';
}
