/**
 * A text from each shard that has one, in order from shard 0. A comma leads to the next shard, or
 * after a number so many shards on: `a,b3,c` is from shards 0, 1 and 4. No text ends in a digit.
 */
export type ByShard = string;

/** What stands before a shard's text, given the shard of the text before it, or else 0. */
export function shardSeparator(previous: number, shard: number): string {
  if (shard === previous) return '';
  return shard === previous + 1 ? ',' : `${shard - previous},`;
}

export function readByShard(texts: ByShard, visit: (shard: number, text: string) => void): void {
  let shard = 0;
  for (const [place, part] of texts.split(/(\d*),/).entries()) {
    if (place % 2 === 1) shard += Number(part) || 1;
    else if (part) visit(shard, part);
  }
}
