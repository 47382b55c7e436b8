import { scoreOf } from '../../model/votes.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import type { FoundTerm } from './term-finder.ts';

// However often a body repeats a word, it adds less than 1. So a title outweighs tags and body
// together, and tags outweigh a body.
const titleWeight = 2.6;
const tagWeight = 1.3;
/** BM25's k1 and b. */
const saturation = 1.2;
const lengthEffect = 0.6;
/** For a term that comes right after the one before it, as in the query. */
const adjacencyWeight = 0.3;
/** The most that a post gains by having no other words in its title. */
const wholeTitleGain = 0.5;
/** The most that a post gains by its score. */
const scoreGain = 0.15;

const nowhere: readonly number[] = [];

function follows(before: FoundTerm | undefined, starts: readonly number[], post: number): boolean {
  const earlier = starts.length > 0 && before?.counts[post] ? before.starts.get(post) : undefined;
  if (!before || !earlier) return false;
  const ends = new Set(earlier.map((start) => start + before.term.words.length));
  return starts.some((start) => ends.has(start));
}

/** BM25 by fields. The statistics are those of the whole site, so its shards make no difference. */
export async function relevance(
  posts: readonly number[],
  index: SiteIndex,
  terms: readonly FoundTerm[],
): Promise<(post: number) => number> {
  const [tagsStarts, bodyStarts, lengths, votes] = await Promise.all([
    index.table('tagsStart'),
    index.table('bodyStart'),
    index.table('bodyLength'),
    index.table('votes'),
  ]);
  const meanLength = lengths.reduce((sum, length) => sum + length, 0) / lengths.length || 1;
  const rarity = ({ holders }: FoundTerm): number =>
    Math.log(1 + (index.postCount - holders + 0.5) / (holders + 0.5));

  // Term by term: a pasted trace has hundreds, and each post holds few of them.
  const sums = new Float64Array(index.postCount);
  const titleWords = new Uint16Array(index.postCount);
  terms.forEach((found, place) => {
    const { counts, holders } = found;
    if (holders === 0) return;
    const weight = rarity(found);
    for (const post of posts) {
      const count = counts[post];
      if (!count) continue;
      const starts = found.starts.get(post) ?? nowhere;
      const first = starts[0] ?? Infinity;
      const bodyStart = bodyStarts[post] ?? 0;
      const inTitle = first < (tagsStarts[post] ?? 0);
      const field = inTitle ? titleWeight : first < bodyStart ? tagWeight : 0;
      const inBody =
        field === 0
          ? count
          : Math.max(0, count - starts.filter((start) => start < bodyStart).length);
      const damping =
        saturation * (1 - lengthEffect + (lengthEffect * (lengths[post] ?? 0)) / meanLength);
      const adjacency = follows(terms[place - 1], starts, post) ? adjacencyWeight : 0;
      sums[post] = (sums[post] ?? 0) + weight * (field + inBody / (inBody + damping) + adjacency);
      if (inTitle) titleWords[post] = (titleWords[post] ?? 0) + found.term.words.length;
    }
  });

  return (post) => {
    const titleShare = Math.min(
      1,
      (titleWords[post] ?? 0) / Math.max(1, (tagsStarts[post] ?? 0) - 1),
    );
    const score = scoreOf(votes[post] ?? { up: 0, down: 0 });
    return (sums[post] ?? 0) * (1 + wholeTitleGain * titleShare) * (1 + scoreGain * score);
  };
}
