import { textFromHtml } from '../../html/markdown.ts';
import type { Category } from '../api/listing.ts';
import { isShown, type Topic } from '../api/topic.ts';

const badge =
  /<a class="(?:badge-(?:category__)?wrapper|hashtag-cooked)[^"]*" href="[^"]*?\/c\/(?:[^"/]+\/)*([^"/]+)\/(\d{1,9})"[^<>]*>(.{1,2000}?)<\/a>/g;

/** The categories that a topic's posts show by name, as the quote of another topic does. */
export function categoriesNamedIn({ post_stream }: Topic): Category[] {
  return post_stream.posts.filter(isShown).flatMap(({ cooked }) =>
    Array.from(cooked.matchAll(badge), ([, slug, id, label = '']) => ({
      id: Number(id),
      slug,
      name: textFromHtml(label).trim() || undefined,
    })),
  );
}
