import { levels, type Presence } from '../likeness/presence.ts';

/**
 * The threads of one shard that hold a stem. Each is a letter for its presence, a capital if the
 * title holds it, after the number of threads to skip, if any: `c12Fa` lists threads 0, 13 and 14.
 */
export type ThreadList = string;

/** A stem, its lists shard by shard with commas between, and its forms unless it is the only one. */
export type ThreadEntry = readonly [key: string, lists: string, ...forms: string[]];

const [zero, nine, capitalA, smallA] = [48, 57, 65, 97];

export class ThreadListWriter {
  list: ThreadList = '';
  #next = 0;

  add(thread: number, presence: Presence): void {
    const code = presence > levels ? capitalA + presence - levels : smallA + presence;
    this.list += `${thread - this.#next || ''}${String.fromCharCode(code - 1)}`;
    this.#next = thread + 1;
  }
}

export function readThreadList(
  list: ThreadList,
  visit: (thread: number, presence: Presence) => void,
): void {
  let [thread, skipped] = [0, 0];
  for (let place = 0; place < list.length; place++) {
    const code = list.charCodeAt(place);
    if (code <= nine) {
      skipped = skipped * 10 + code - zero;
      continue;
    }
    thread += skipped;
    skipped = 0;
    visit(thread++, 1 + (code < smallA ? code - capitalA + levels : code - smallA));
  }
}
