import { hash } from 'node:crypto';
import { firstInOrder } from '../../../model/first-in-order.ts';
import { compareInstants } from '../../../model/instant.ts';
import { postActivity } from '../../../model/thread.ts';
import { onePage, type Pages } from '../../page.ts';
import { oncePerSite, type Site } from '../../site.ts';
import { type ActivityView, activityView } from '../parts/act.ts';

export interface NewsItem {
  /** Changes when the post is edited. Browsers remember the keys that their reader has seen. */
  readonly key: string;
  readonly titleHtml: string;
  readonly url: string;
  readonly activity: ActivityView;
}

export interface News {
  readonly items: readonly NewsItem[];
}

const mostItems = 100;

export const newsOf = oncePerSite((site): News => {
  const all = Array.from(site.community.posts.values(), (post) => ({
    post,
    activity: postActivity(post),
  }));
  const items = firstInOrder(
    all,
    (a, b) => compareInstants(b.activity.date, a.activity.date),
    mostItems,
  ).map(({ post, activity }) => ({
    key: hash('sha1', JSON.stringify([post.id, activity.date]), 'base64url').slice(0, 8),
    titleHtml: site.renderer.title(post).html,
    url: site.routes.post(post),
    activity: activityView(site, activity),
  }));
  return { items };
});

export function newsPage(site: Site): Pages<News> {
  return onePage(() => ({
    meta: { title: site.say('news.title'), section: site.routes.at('new/') },
    content: newsOf(site),
  }));
}
