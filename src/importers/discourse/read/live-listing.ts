import type { ImportReport } from '../../report.ts';
import { SourceFailure } from '../../source-failure.ts';
import type { Due } from '../../sync/fetch-threads.ts';
import { hashOf } from '../../sync/record.ts';
import type { ForumApi } from '../api/forum-api.ts';
import { type Category, latestPosts, type ListedTopic, topicList } from '../api/listing.ts';
import { isListed, isShown, postTypes } from '../api/topic.ts';
import type { Categories } from '../categories.ts';
import type { Bookmark, Listing } from '../forum.ts';
import type { StoredTopic } from '../stored.ts';

interface Seen {
  readonly stamp: string;
  readonly category: number;
  readonly bumped: string | undefined;
  readonly isTaken: boolean;
}

type Stored = ReadonlyMap<number, StoredTopic>;

const pagesBetweenNotes = 30;

/** One pass over a forum's lists of topics, which have the last bumped first. */
export class LiveListing {
  readonly seen = new Map<number, Seen>();
  readonly #api: ForumApi;
  readonly #categories: Categories;
  readonly #report: ImportReport;

  constructor(api: ForumApi, categories: Categories, report: ImportReport) {
    this.#api = api;
    this.#categories = categories;
    this.#report = report;
  }

  async list(stored: Stored, since?: Bookmark): Promise<Listing> {
    const reached = await this.#read('/latest.json', stored, since?.newest);
    const muted = this.#muted(since);
    for (const { id, slug = '-' } of muted) {
      await this.#read(`/c/${encodeURIComponent(slug)}/${id}.json`, stored, since?.newest);
    }
    if (this.seen.size === 0) {
      throw new SourceFailure(`${this.#api.address} lists no topics. Nothing is changed.`);
    }

    const edited = since ? await this.#recentlyEdited(stored) : new Set<number>();
    const taken = [...this.seen].filter(([, { isTaken }]) => isTaken);
    const topics = new Map<number, Due>(taken.map(([id, { stamp }]) => [id, { id, stamp }]));
    for (const [id, { stamp, bumped = '', category = 0 }] of stored) {
      const wouldBeListed = this.seen.has(id) || reached === undefined || bumped > reached;
      const isBarred = !this.#categories.isTaken(category) || this.#categories.isLost(category);
      const isInDoubt = wouldBeListed || isBarred || stamp === undefined;
      if (!topics.has(id) && isInDoubt) topics.set(id, { id });
      else if (edited.has(id)) topics.set(id, { id, stamp, ...topics.get(id), isEdited: true });
    }
    const newest = [...this.seen.values()].reduce(
      (latest, { bumped = '' }) => (bumped > latest ? bumped : latest),
      '',
    );
    return {
      topics: [...topics.values()],
      categoryIds: taken.map(([, { category }]) => category),
      bookmark: { newest, muted: muted.map(({ id }) => id) },
    };
  }

  /** Reads on until a page holds nothing new. Returns how far back that is, if not to the end. */
  async #read(path: string, stored: Stored, newest?: string): Promise<string | undefined> {
    const onEarlierPages = new Set<number>();
    for (let page = 0; ; page++) {
      // The page is counted here, since `more_topics_url` is the address of a web page.
      const address = page === 0 ? path : `${path}?page=${page}`;
      const list = await (path === '/latest.json'
        ? this.#api.get(address, topicList)
        : this.#api.find(address, topicList));
      if (!list) return undefined;
      this.#categories.learn(list.categories);
      const fresh = list.topics.filter(({ id }) => !onEarlierPages.has(id));
      for (const topic of fresh) {
        onEarlierPages.add(topic.id);
        this.#see(topic);
      }
      if (list.more_topics_url === undefined || fresh.length === 0) return undefined;
      // Pinned topics come first, whenever they were bumped.
      const last = list.topics.findLast(({ pinned }) => !pinned);
      if (newest && last?.bumped_at && last.bumped_at <= newest) {
        const { isTaken, stamp } = this.seen.get(last.id) ?? {};
        if (!isTaken || stamp === stored.get(last.id)?.stamp) return last.bumped_at;
      }
      if ((page + 1) % pagesBetweenNotes === 0) {
        this.#report.tell(`Listed ${this.seen.size} topics`);
      }
    }
  }

  #see(topic: ListedTopic): void {
    this.seen.set(topic.id, {
      stamp: hashOf(JSON.stringify(topic)),
      category: topic.category_id,
      bumped: topic.bumped_at,
      isTaken: isListed(topic) && this.#categories.isTaken(topic.category_id),
    });
  }

  /** A category that has topics, of which the whole of `/latest` showed none. */
  #muted(since: Bookmark | undefined): Category[] {
    const shown = new Set(Array.from(this.seen.values(), ({ category }) => category));
    return this.#categories
      .all()
      .filter(({ id }) => this.#categories.isTaken(id))
      .filter(({ id, topic_count = 0 }) =>
        since ? since.muted?.includes(id) : topic_count > 0 && !shown.has(id),
      );
  }

  /** An edit bumps no topic, but the list of the newest posts shows it. */
  async #recentlyEdited(stored: Stored): Promise<Set<number>> {
    const { latest_posts = [] } = (await this.#api.tryToGet('/posts.json', latestPosts)) ?? {};
    const edited = latest_posts
      .filter(isShown)
      .filter(({ post_type }) => post_type !== postTypes.event)
      .filter(({ id, topic_id = 0, version }) => {
        return version !== (stored.get(topic_id)?.histories?.[id]?.version ?? 1);
      });
    return new Set(edited.flatMap(({ topic_id }) => topic_id ?? []));
  }
}
