import { PagefindStarter } from './pagefind-starter.ts';
import type { Postings } from './postings.ts';
import { type Positions, ShardReader, type SoughtWord } from './shard-reader.ts';
import type { SiteIndex } from './site-index.ts';

/** The starts that have one of `positions` at `distance` behind them. */
function followedBy(starts: Positions, positions: Positions, distance: number): Positions {
  let next = 0;
  return starts.filter((start) => {
    while ((positions[next] ?? Infinity) < start + distance) next += 1;
    return positions[next] === start + distance;
  });
}

/**
 * Reads the rarest words first, and stops once no start is left. So the long lists of `the` and `of`
 * are fetched only for the shards in which the rest of a phrase occurs.
 */
async function startsIn(shard: ShardReader, words: readonly SoughtWord[]): Promise<Positions> {
  const waiting = words
    .map((word, place) => ({ word, place, occurrences: shard.occurrencesOf(word.forms) }))
    .sort((a, b) => a.occurrences - b.occurrences);
  let starts: Positions | undefined;
  // Ever more at once, so that a long phrase takes few round trips.
  for (let size = 2; waiting.length > 0 && starts?.length !== 0; size *= 2) {
    const round = waiting
      .splice(0, size)
      .map(async ({ word, place }) => ({ place, positions: await shard.read(word) }));
    for (const { place, positions } of await Promise.all(round)) {
      starts = starts ? followedBy(starts, positions, place) : positions.map((own) => own - place);
    }
  }
  return starts ?? new Int32Array();
}

/** For each post that has the words, by its place in the shard, the positions within it. */
async function byPost(
  shard: ShardReader,
  words: readonly SoughtWord[],
): Promise<Map<number, number[]>> {
  const postings = new Map<number, number[]>();
  if (words.some(({ forms }) => shard.occurrencesOf(forms) === 0)) return postings;
  const [starts, ends] = await Promise.all([startsIn(shard, words), shard.postEnds()]);
  let post = 0;
  for (const start of starts) {
    while ((ends[post] ?? Infinity) <= start) post += 1;
    const positions = postings.get(post) ?? [];
    if (positions.push(start - (ends[post - 1] ?? 0)) === 1) postings.set(post, positions);
  }
  return postings;
}

/** Finds where words follow one another. A shard that lacks one of them is not read at all. */
export class SequenceFinder {
  readonly #index: SiteIndex;
  readonly #shards: readonly ShardReader[];

  constructor(index: SiteIndex) {
    const starter = new PagefindStarter(index.source, index.manifest.runtime);
    this.#index = index;
    this.#shards = index.shards.map((shard) => new ShardReader(shard, index, starter));
  }

  /** The positions of the first word. */
  async find(words: readonly SoughtWord[]): Promise<Postings> {
    const found = await Promise.all(this.#shards.map((shard) => byPost(shard, words)));
    const postings = new Map<number, number[]>();
    for (const { number, firstPost } of this.#index.shards) {
      found[number]?.forEach((positions, place) => postings.set(firstPost + place, positions));
    }
    return postings;
  }
}
