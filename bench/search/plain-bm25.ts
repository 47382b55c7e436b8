import { stem } from 'porter2';
import type { Corpus } from './corpus.ts';
import type { TopTen } from './linked-questions.ts';

const [k1, b] = [1.2, 0.75];

function stemsOf(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map(stem);
}

/** The textbook's BM25 over whole threads: the title three times, the tags twice, and all posts. */
export function plainBm25({ community, bodies }: Corpus): TopTen {
  const threads = Array.from(community.threads.values(), ({ id, opener, answers }) => {
    const { title, tags } = opener;
    const texts = [opener, ...answers].map((post) => bodies.get(post)?.text ?? '');
    const stems = stemsOf([title, title, title, ...tags, ...tags, ...texts].join(' '));
    return { id, length: stems.length, uses: Map.groupBy(stems, (own) => own) };
  });
  const meanLength = threads.reduce((sum, { length }) => sum + length, 0) / threads.length;

  return (title) => {
    const scores = new Map<string, number>();
    for (const sought of new Set(stemsOf(title))) {
      const holders = threads.filter(({ uses }) => uses.has(sought));
      const rarity = Math.log(1 + (threads.length - holders.length + 0.5) / (holders.length + 0.5));
      for (const { id, length, uses } of holders) {
        const count = uses.get(sought)?.length ?? 0;
        const weight = count / (count + k1 * (1 - b + (b * length) / meanLength));
        scores.set(id, (scores.get(id) ?? 0) + rarity * weight);
      }
    }
    const best = [...scores].sort(([, one], [, other]) => other - one).slice(0, 10);
    return Promise.resolve(best.map(([id]) => id));
  };
}
