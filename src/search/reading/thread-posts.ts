import type { Card, CardPost } from '../format/cards.ts';
import type { SiteIndex } from './site-index.ts';
import { IndexUnavailable } from './source.ts';

/** Which posts make up which thread, all by their numbers. */
export class ThreadPosts {
  readonly #openers: number[] = [0];
  readonly #threads: number[] = [];

  static async of(index: SiteIndex): Promise<ThreadPosts> {
    return new ThreadPosts(await index.table('threadSize'));
  }

  private constructor(sizes: readonly number[]) {
    for (const [thread, size] of sizes.entries()) {
      for (let post = 0; post < size; post++) this.#threads.push(thread);
      this.#openers.push(this.#threads.length);
    }
  }

  threadOf(post: number): number {
    return this.#threads[post] ?? 0;
  }

  openerOf(thread: number): number {
    return this.#openers[thread] ?? 0;
  }

  postsOf(thread: number): number[] {
    const opener = this.openerOf(thread);
    return Array.from({ length: this.openerOf(thread + 1) - opener }, (_, place) => opener + place);
  }
}

/** A post's text, and the card of its thread. */
export async function postWithCard(
  number: number,
  threads: ThreadPosts,
  index: SiteIndex,
): Promise<{ readonly card: Card; readonly post: CardPost }> {
  const thread = threads.threadOf(number);
  const card = await index.record('posts', thread);
  const post = card.posts[number - threads.openerOf(thread)];
  if (!post) throw new IndexUnavailable(`post number ${number} is missing`);
  return { card, post };
}
