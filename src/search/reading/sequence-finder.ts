import { PagefindStarter } from './pagefind-starter.ts';
import { followedBy, type Postings, shifted } from './postings.ts';
import { ShardReader, type SoughtWord } from './shard-reader.ts';
import type { SiteIndex } from './site-index.ts';

/**
 * Reads the rarest words first, and stops once no post is left. So the long lists of `the` and `of`
 * are fetched only for the shards in which the rest of a phrase occurs.
 */
async function startsIn(shard: ShardReader, words: readonly SoughtWord[]): Promise<Postings> {
  const waiting = words
    .map((word, place) => ({ word, place, occurrences: shard.occurrencesOf(word.forms) }))
    .sort((a, b) => a.occurrences - b.occurrences);
  let starts: Postings | undefined = waiting[0]?.occurrences ? undefined : new Map();
  const isLeft = (post: number): boolean => starts?.has(post) ?? true;
  // Ever more at once, so that a long phrase takes few round trips.
  for (let size = 2; waiting.length > 0 && starts?.size !== 0; size *= 2) {
    const round = waiting
      .splice(0, size)
      .map(async ({ word, place }) => ({ place, postings: await shard.read(word, isLeft) }));
    for (const { place, postings } of await Promise.all(round)) {
      starts = starts ? followedBy(starts, postings, place) : shifted(postings, -place);
    }
  }
  return starts ?? new Map();
}

/** Finds where words follow one another. A shard that lacks one of them is not read at all. */
export class SequenceFinder {
  readonly #shards: readonly ShardReader[];

  constructor(index: SiteIndex) {
    const starter = new PagefindStarter(index.source, index.manifest.runtime);
    this.#shards = index.shards.map((shard) => new ShardReader(shard, index, starter));
  }

  /** The positions of the first word. */
  async find(words: readonly SoughtWord[]): Promise<Postings> {
    const found = await Promise.all(this.#shards.map((shard) => startsIn(shard, words)));
    return new Map(found.flatMap((postings) => [...postings]));
  }
}
