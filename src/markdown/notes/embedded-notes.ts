import { hash } from 'node:crypto';
import { type CommunitySummary, wholePost, type WholeThread } from '../../model/summary.ts';
import type { LinkResolver } from '../links/resolver.ts';
import { type Place, placeOf, type Reference, type Target } from '../links/target.ts';
import { type BodySource, sourceOf } from '../reader.ts';
import { isEmbed } from './wiki-links.ts';

/** Resolves links where a body may show other notes, whose own links count from where they stand. */
export class EmbeddedNotes {
  readonly #links: LinkResolver;
  readonly #community: CommunitySummary;
  readonly #wholeThread: WholeThread;

  constructor(links: LinkResolver, community: CommunitySummary, wholeThread: WholeThread) {
    this.#links = links;
    this.#community = community;
    this.#wholeThread = wholeThread;
  }

  /** Undefined for a post that is no note. */
  readonly sourceOf = (id: string): BodySource | undefined => {
    const post = this.#community.posts.get(id);
    return post?.note && sourceOf(wholePost(post, this.#wholeThread));
  };

  resolve(reference: Reference, outer: Place): Target {
    const { posts, settings } = this.#community;
    const within = reference.within === undefined ? undefined : posts.get(reference.within);
    const target = this.#links.resolve(reference, within ? placeOf(within, settings) : outer);
    if (target.kind !== 'page' || target.post === undefined || !isEmbed(reference.url)) {
      return target;
    }
    const source = this.sourceOf(target.post);
    return source ? { ...target, textHash: hash('sha256', JSON.stringify(source)) } : target;
  }
}
