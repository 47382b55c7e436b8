import { commentMark, gluedMark } from '../format/marks.ts';
import { filler, gap, tokenOf } from '../format/token.ts';
import { remember } from '../reading/remember.ts';
import { fold } from '../text/fold.ts';
import type { StemsOf } from '../text/stemmers.ts';
import { noWord, type PostRecord, RecordWriter, type Searchable } from './record-writer.ts';

export interface CountedWord {
  readonly form: string;
  readonly stems: readonly string[];
  readonly occurrences: number;
  /** Its form is frequent in this shard, so it goes into a `PositionList` and not to Pagefind. */
  readonly withheld: boolean;
}

export interface ShardText {
  /** A form is listed once for each way that it is written. */
  readonly words: readonly CountedWord[];
  readonly records: readonly PostRecord[];
}

/** Counted within a shard, so that what is cached of one never depends on another. */
export const frequentFrom = 300;

export function shardTextOf(posts: readonly Searchable[], stemsOf: StemsOf): ShardText {
  const writer = new RecordWriter();
  const records = posts.map((post) => writer.write(post));
  const stemsOfSpelling = remember(stemsOf);
  const words = writer.words.map(({ spelling, occurrences, inComment, glued }) => {
    const mark = inComment ? commentMark : '';
    return {
      form: mark + (glued ? gluedMark : '') + fold(spelling),
      stems: stemsOfSpelling(spelling).map((stem) => mark + stem),
      occurrences,
    };
  });
  const totals = new Map<string, number>();
  for (const { form, occurrences } of words)
    totals.set(form, (totals.get(form) ?? 0) + occurrences);
  return {
    records,
    words: words.map(({ form, stems, occurrences }) => ({
      form,
      stems,
      occurrences,
      withheld: (totals.get(form) ?? 0) >= frequentFrom,
    })),
  };
}

/** What Pagefind is given of each post. */
export function contentsOf({ words, records }: ShardText): string[] {
  const tokens = words.map(({ form, withheld }) => (withheld ? gap : tokenOf(form)));
  return records.map(({ text }) => {
    const content: string[] = [];
    for (const word of text) content.push(word === noWord ? gap : (tokens[word] ?? gap));
    if (!content.some((token) => token !== gap)) content.push(filler);
    return content.join(' ');
  });
}
