import type { SiteData } from '../../loader/schemas/site.ts';
import type { ImportLanguage } from '../language.ts';
import type { ImportedSettings } from '../sync/save-settings.ts';
import type { Repository } from './api/repository.ts';

/** The `sync` key of `site.yaml`. */
export type SyncSettings = NonNullable<SiteData['sync']>;

/** What `site.yaml` holds. */
export function siteSettings(
  repository: Repository,
  sync: SyncSettings,
  slugs: readonly string[],
  { language, say }: ImportLanguage,
): ImportedSettings {
  const categories = slugs.map((id) => {
    const category = repository.discussionCategories.nodes.find(({ slug }) => slug === id);
    return {
      id,
      name: category?.name,
      description: category?.description || undefined,
      answerOrder: category?.isAnswerable ? undefined : 'time',
    };
  });
  return {
    title: say('import.discussions', { name: repository.name }),
    description: repository.description || undefined,
    language,
    math: true,
    sync: { source: sync.source, from: repository.url, api: sync.api, categories: sync.categories },
    categories,
  };
}
