import type { PostSummary } from '../../../model/summary.ts';
import { standingOf } from '../../../search/likeness/likeness.ts';
import { RelatedThreads } from '../../../search/related/related-threads.ts';
import { oncePerSite, type Site } from '../../site.ts';

const relatedOf = oncePerSite(async ({ community }) => {
  const threads = [...community.threads.values()];
  const summaries = threads.map((thread) => {
    const { title, tags, language, closed } = thread.opener;
    return { title, tags, language, standing: standingOf(thread), closed: Boolean(closed) };
  });
  return {
    openers: threads.map(({ opener }) => opener),
    places: new Map(threads.map(({ opener }, place) => [opener, place])),
    related: await RelatedThreads.of(summaries, community.settings.language),
  };
});

/** The open threads most like `opener`, of those that share a tag or two words with it. */
export async function relatedThreads(
  site: Site,
  opener: PostSummary,
  without: readonly PostSummary[],
): Promise<PostSummary[]> {
  const { openers, places, related } = await relatedOf(site);
  const place = places.get(opener);
  if (place === undefined) return [];
  const excluded = without.flatMap((post) => places.get(post) ?? []);
  return related.to(place, excluded).flatMap((other) => openers[other] ?? []);
}
