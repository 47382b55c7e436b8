// Ranks threads by their likeness to a text, for where there is no built index.
import { inBatches } from '../model/batches.ts';
import type { Thread } from '../model/thread.ts';
import { readThreadList } from './format/thread-list.ts';
import { type Searchable, shardTextOf } from './indexing/shard-text.ts';
import { threadListsOf } from './indexing/thread-lists.ts';
import { importanceOf, likeness, standingOf, type WeighedWord } from './likeness/likeness.ts';
import { isInTitle, type Presence, strengthOf } from './likeness/presence.ts';
import { isTelling, type Language, soughtWordsOf } from './likeness/sought-words.ts';
import { divided } from './query/divide.ts';
import { freeSequences } from './query/terms.ts';
import { remember } from './reading/remember.ts';
import { loadStemmer } from './text/stemmers.ts';
import { loadStopWords } from './text/stop-words.ts';

export interface Comparing {
  readonly language: string;
  /** What is read of a thread's posts, the opener first. */
  readonly read: (thread: Thread) => Searchable[];
}

export interface Alike {
  readonly id: string;
  /** The share of the text's words that it holds. */
  readonly share: number;
}

/** How present one key is in each thread that has it, by the thread's number. */
type Presences = Map<number, Presence>;

/** Only so many threads' texts are in memory at once. */
const threadsPerBatch = 1000;

/** Each telling word of a text, as the keys that find it. */
function soughtKeysOf(text: string, language: Language): (readonly string[])[] {
  const words = text
    .normalize()
    .split(/\s+/)
    .flatMap((piece) => freeSequences(piece))
    .flatMap(divided)
    .filter((sequence) => isTelling(sequence, language))
    .flatMap((sequence) => soughtWordsOf(sequence, language));
  return [...new Map(words.map(({ keys }) => [keys.join(' '), keys])).values()];
}

/** A word that any of its keys finds. */
function wordOf(keys: readonly Presences[], threadCount: number): WeighedWord {
  const held = keys.filter(({ size }) => size > 0);
  const importances = held.map((presences) => {
    const strength = [...presences.values()].reduce((sum, each) => sum + strengthOf(each), 0);
    return importanceOf({ holders: presences.size, strength }, threadCount);
  });
  return {
    importance: held.length > 0 ? Math.min(...importances) : 0,
    presenceIn: (thread) => Math.max(0, ...held.map((presences) => presences.get(thread) ?? 0)),
  };
}

/** The threads that hold two of a text's telling words, or one in their title; the most alike first. */
export async function threadsLike(
  text: string,
  threads: Iterable<Thread>,
  { language, read }: Comparing,
): Promise<Alike[]> {
  const stemsOf = remember(await loadStemmer(language));
  const stopWords = new Set(await loadStopWords(language));
  const sought = soughtKeysOf(text, { stemsOf, stopWords });
  const found = new Map<string, Presences>(sought.flat().map((key) => [key, new Map()]));
  const seen: { readonly id: string; readonly standing: number }[] = [];
  for (const batch of inBatches(threads, threadsPerBatch)) {
    const lists = threadListsOf(shardTextOf(batch.map(read), () => stemsOf));
    for (const [key, presences] of found) {
      readThreadList(lists.get(key) ?? '', (thread, presence) => {
        presences.set(seen.length + thread, presence);
      });
    }
    for (const thread of batch) seen.push({ id: thread.id, standing: standingOf(thread) });
  }

  const words = sought.map((keys) =>
    wordOf(
      keys.flatMap((key) => found.get(key) ?? []),
      seen.length,
    ),
  );
  return seen
    .flatMap(({ id, standing }, thread) => {
      const held = words.map(({ presenceIn }) => presenceIn(thread)).filter(Boolean);
      if (held.length < 2 && !held.some(isInTitle)) return [];
      return { id, share: held.length / words.length, likeness: likeness(words, thread, standing) };
    })
    .sort((a, b) => b.likeness - a.likeness);
}
