import type { ImportReport } from '../../report.ts';
import { SourceFailure } from '../../source-failure.ts';
import { type ApiOptions, ForumApi } from '../api/forum-api.ts';
import { about, categoryList, oneCategory, site } from '../api/listing.ts';
import type { Topic } from '../api/topic.ts';
import { Categories, type Selection } from '../categories.ts';
import type { Forum } from '../forum.ts';
import { LiveListing } from './live-listing.ts';
import { fetchRevisions, fetchTopic } from './live-topic.ts';

export async function openLiveForum(
  address: string,
  selection: Omit<Selection, 'hasKey'>,
  options: ApiOptions,
  report: ImportReport,
): Promise<Forum> {
  const api = new ForumApi(address, options);
  const categories = new Categories({ ...selection, hasKey: api.hasKey });
  const listing = new LiveListing(api, categories, report);
  const lookUp = async (number: number): Promise<void> => {
    if (categories.knows(number)) return;
    categories.learn((await api.find(`/c/${number}/show.json`, oneCategory)) ?? []);
  };
  const isTaken = async ({ category_id }: Topic): Promise<boolean> => {
    if (api.hasKey) await lookUp(category_id);
    return categories.isTaken(category_id);
  };
  try {
    categories.learn((await api.connect('/site.json', site)).categories ?? []);
    // A forum with very many categories leaves them out there.
    if (categories.all().length === 0) {
      const path = '/categories.json?include_subcategories=true';
      categories.learn((await api.tryToGet(path, categoryList)) ?? []);
    }
    if (api.hasKey && categories.all().length === 0) {
      throw new SourceFailure(
        `${address} names no categories, so the restricted ones cannot be told apart. Check that it is a Discourse forum, and the scopes of the API key.`,
      );
    }
    // One that both leave out is not gone until the forum says so.
    for (const number of Object.keys(selection.ids)) await lookUp(Number(number));
    categories.checkNames();
    return {
      origin: api.address,
      about: (await api.tryToGet('/about.json', about)) ?? {},
      categories,
      list: (stored, since) => listing.list(stored, since),
      async topic({ id }, saved) {
        const topic = await fetchTopic(id, isTaken, api, saved);
        if (topic || !listing.seen.get(id)?.isTaken) return topic;
        // It went a moment ago, or a proxy refuses what the forum would give.
        saved.clear();
        throw new SourceFailure(`${api.address}/t/${id} is listed, but not shown.`, 'thread');
      },
      bumpedAt: (id) => listing.seen.get(id)?.bumped,
      revisions: (post, saved) => fetchRevisions(post, api, saved),
      close: () => api.close(),
    };
  } catch (error) {
    await api.close();
    throw error;
  }
}
