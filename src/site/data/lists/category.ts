import type { Category } from '../../../model/settings.ts';
import { slugOf } from '../../../model/slug.ts';
import { type Asking, askingIn } from '../../ask/data.ts';
import type { LoadPage, Pages } from '../../page.ts';
import type { Site } from '../../site.ts';
import { threadGroupsOf } from './thread-groups.ts';
import { listPages, type ThreadListView } from './thread-list.ts';
import { type TopicsView, topicsOf } from './topics.ts';

export interface CategoryContent {
  readonly name: string;
  readonly description: string | null;
  readonly asking: Asking | null;
  /** On the front page of a site of articles. */
  readonly topics: TopicsView | null;
  readonly list: ThreadListView;
}

function pagesOf(site: Site, category: Category): [string, LoadPage<CategoryContent>][] {
  const { id, name, description } = category;
  const url = site.routes.category(id);
  const threads = threadGroupsOf(site).byCategory.get(id) ?? [];
  // A new question would be a file in `content/`, and not one among the owner's notes.
  const isOfNotes = site.community.folders.length > 0 && !site.features.hasQuestions;
  const asking = isOfNotes ? null : askingIn(site, id);
  return listPages(site, { title: name, url, threads, hasPins: true }).map(({ subpath, load }) => [
    slugOf(id) + subpath,
    () => {
      const { meta, list } = load();
      return {
        meta: { ...meta, description, section: url },
        content: { name, description, asking, topics: null, list },
      };
    },
  ]);
}

export function categoryPages(site: Site): Pages<CategoryContent> {
  return new Map(site.community.settings.categories.flatMap((category) => pagesOf(site, category)));
}

/** The opening page of the first category, under the site's own name and address. */
export function frontPage(site: Site): Pages<CategoryContent> {
  const [opening] = categoryPages(site).values();
  if (!opening) return new Map();
  const load: LoadPage<CategoryContent> = async () => {
    const { meta, content } = await opening();
    const { description } = site.community.settings;
    const [topics, isOfArticles] = [topicsOf(site), !site.features.hasQuestions];
    return {
      meta: { ...meta, title: null, description, canonical: site.routes.base },
      content: {
        ...content,
        topics,
        description: content.description ?? (isOfArticles ? description : null),
      },
    };
  };
  return new Map([['', load]]);
}
