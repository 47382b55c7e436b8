import type { Thread } from '../model/thread.ts';
import { readThreadList, type ThreadList } from './format/thread-list.ts';
import { type Searchable, shardTextOf } from './indexing/shard-text.ts';
import { threadListsOf } from './indexing/thread-lists.ts';
import { importanceOf, likeness, standingOf, type WeighedWord } from './likeness/likeness.ts';
import { type Presence, strengthOf } from './likeness/presence.ts';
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
  readonly thread: Thread;
  /** The share of the text's words that it holds. */
  readonly share: number;
}

interface KnownWord extends WeighedWord {
  readonly candidates: readonly number[];
}

/**
 * A word that any of its keys finds. It shares their lists: every `note-<n>` has the key of `note`,
 * and a copy for each would grow with the square of the site.
 */
function anyOf(keys: readonly KnownWord[]): KnownWord {
  const held = keys.filter(({ candidates }) => candidates.length > 0);
  return {
    importance: held.length > 0 ? Math.min(...held.map(({ importance }) => importance)) : 0,
    presenceIn: (thread) => Math.max(0, ...held.map(({ presenceIn }) => presenceIn(thread))),
    candidates: held.flatMap(({ candidates }) => candidates),
  };
}

/** Ranks threads by their likeness to a text, in memory, for where there is no built index. */
export class ThreadComparer {
  readonly #threads: readonly Thread[];
  readonly #language: Language;
  readonly #lists: ReadonlyMap<string, ThreadList>;
  readonly #standings: readonly number[];
  readonly #key = remember((key) => this.#read(key));
  readonly #word = remember((keys) => anyOf(keys.split(' ').map(this.#key)));
  readonly #wordsOfPiece = remember((piece) =>
    freeSequences(piece)
      .flatMap(divided)
      .filter((sequence) => isTelling(sequence, this.#language))
      .flatMap((sequence) => soughtWordsOf(sequence, this.#language))
      .map(({ keys }) => this.#word(keys.join(' '))),
  );

  static async of(threads: readonly Thread[], comparing: Comparing): Promise<ThreadComparer> {
    const stemsOf = remember(await loadStemmer(comparing.language));
    const stopWords = new Set(await loadStopWords(comparing.language));
    return new ThreadComparer(threads, comparing, { stemsOf, stopWords });
  }

  private constructor(threads: readonly Thread[], { read }: Comparing, language: Language) {
    const texts = threads.map(read);
    this.#threads = threads;
    this.#language = language;
    this.#lists = threadListsOf(shardTextOf(texts, () => language.stemsOf));
    this.#standings = threads.map(standingOf);
  }

  /** The threads that hold any of a text's telling words, the most alike first. */
  *mostLike(text: string): Generator<Alike> {
    const words = [...new Set(text.normalize().split(/\s+/).flatMap(this.#wordsOfPiece))];
    const candidates = new Set<number>();
    for (const word of words) for (const number of word.candidates) candidates.add(number);
    const ranked = this.#ranked(words, candidates);
    for (const number of ranked) {
      const thread = this.#threads[number];
      const held = words.filter(({ presenceIn }) => presenceIn(number) > 0).length;
      if (thread) yield { thread, share: held / words.length };
    }
  }

  #ranked(words: readonly WeighedWord[], threads: Iterable<number>): number[] {
    return Array.from(threads, (thread) => ({
      thread,
      likeness: likeness(words, thread, this.#standings[thread] ?? 0),
    }))
      .sort((a, b) => b.likeness - a.likeness || a.thread - b.thread)
      .map(({ thread }) => thread);
  }

  #read(key: string): KnownWord {
    const presences = new Map<number, Presence>();
    readThreadList(this.#lists.get(key) ?? '', (thread, presence) => {
      presences.set(thread, presence);
    });
    const word = {
      importance: presences.size > 0 ? this.#importance([...presences.values()]) : 0,
      presenceIn: (thread: number): Presence => presences.get(thread) ?? 0,
    };
    return { ...word, candidates: [...presences.keys()] };
  }

  #importance(presences: readonly Presence[]): number {
    const { length } = this.#threads;
    const strength = presences.reduce((sum, presence) => sum + strengthOf(presence), 0);
    return importanceOf({ holders: presences.length, strength }, length);
  }
}
