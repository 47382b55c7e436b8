import { titleKey } from '../likeness/title-key.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { ThreadLists } from '../reading/thread-lists.ts';

/** The threads whose title has a text's words in their order, and no others. */
export async function threadsTitled(text: string, index: SiteIndex): Promise<number[]> {
  const { presenceIn } = await new ThreadLists(index).word([titleKey(text)]);
  const threads: number[] = [];
  for (let thread = 0; thread < index.threadCount; thread++) {
    if (presenceIn(thread) > 0) threads.push(thread);
  }
  return threads;
}
